"""The language server: ``gfud lsp``."""
