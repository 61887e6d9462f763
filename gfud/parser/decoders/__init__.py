"""Searches for the best tree.

A score matrix has ``scores[head, dependent]`` for the root, 0, and the words 1 to n; ``-inf``
forbids an arc. A tree is an array of n + 1 heads, of which the first is -1. In every tree
exactly one word hangs from the root.
"""
