"""ast2dep and dep2ast."""
