"""GF grammars at run time: the only code that imports pgf."""
