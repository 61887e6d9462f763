"""``gfud check``: the faults of a configuration."""
