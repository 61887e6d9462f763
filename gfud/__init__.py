"""Between GF abstract syntax trees and Universal Dependencies."""

__version__ = "0.1.0"
