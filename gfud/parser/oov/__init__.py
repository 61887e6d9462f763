"""Words that a model has not seen, and known words that are like them."""
