"""Scoring treebanks."""
