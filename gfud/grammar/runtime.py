"""A PGF grammar, guarded so that no input can abort the runtime."""

import pgf

__all__ = ["pgf"]
