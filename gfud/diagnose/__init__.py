"""Help in writing a configuration: its faults, drafts of missing rules, and its steps."""
