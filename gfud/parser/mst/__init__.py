"""The MST parser: its pruner, its scorer and its labeller."""
