"""Linear models over hashed features, their compiled loops and their file."""
