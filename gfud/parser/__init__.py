"""The MST parser and tagger."""
