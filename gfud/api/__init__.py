"""The public classes and functions, which ``gfud`` itself exports. docs/api.md describes them.

They join packages that must not know each other, and take other libraries' objects. Each imports
what a method needs when it is called.
"""
