"""Plain data: abstract syntax trees and dependency trees."""

from gfud.trees.ast import META, Ast
from gfud.trees.sentence import EmptyNode, MultiwordToken, Sentence, Word

__all__ = ["META", "Ast", "EmptyNode", "MultiwordToken", "Sentence", "Word"]
