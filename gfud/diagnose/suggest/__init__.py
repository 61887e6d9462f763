"""``gfud check --suggest``: drafts of the rules that a configuration lacks."""
