"""Patterns over dependency trees, and rules that relabel, reattach and prune."""

from gfud.rewrite.rewriter import Rewriter, Trace
from gfud.rewrite.search import Matcher

__all__ = ["Matcher", "Rewriter", "Trace"]
