"""Making treebanks."""
