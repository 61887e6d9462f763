"""Trees for translations, projected through word alignments (Wróblewska 2014, chapter 5)."""
