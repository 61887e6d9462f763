"""Treebanks from a grammar alone (Kolachina 2019, chapter 4)."""
