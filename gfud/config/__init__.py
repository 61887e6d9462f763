"""The configuration notations, lowered to one rule model."""
