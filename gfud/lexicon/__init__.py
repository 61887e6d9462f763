"""GF entries and verbs' valency, from treebanks. `treebank` and `new_words` are the ways in."""
