"""``gfud experiment``: what a parser learns from real, generated and mixed treebanks."""
