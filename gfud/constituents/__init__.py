"""Dependency trees from constituency trees."""
