"""GF lexicon modules from a treebank. `modules.write_lexicon` is the way in."""
