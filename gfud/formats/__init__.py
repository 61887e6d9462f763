"""Text to data and back, one module a format."""
