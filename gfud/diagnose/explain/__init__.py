"""``gfud explain``: the steps of one conversion."""
