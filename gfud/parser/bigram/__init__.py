"""The bigram parser, which learns by counting."""
