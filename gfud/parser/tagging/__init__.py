"""From plain text to tagged words: the tokeniser, the tagger and the lemmatiser."""
