"""The notations of rewrite rules and head tables. `gfud.rewrite` runs the rules."""
