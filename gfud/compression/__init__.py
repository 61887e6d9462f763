"""Sentence compression: learned from pairs, or by way of the AST."""
