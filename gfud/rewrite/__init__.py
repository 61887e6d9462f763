"""Patterns over dependency trees, and rules that relabel, reattach and prune."""
