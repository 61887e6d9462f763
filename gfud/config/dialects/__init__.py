"""The notations of other tools: gf-ud, GF's ``vd`` command, and gf-contrib's ud2gf.

Each has a reader that fills a `Draft`, line by line; `lowering` turns the draft into our rules.
"""
