"""GF source to PGF bytes."""
