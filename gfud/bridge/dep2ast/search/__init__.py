"""The search at one word. `chart` has the method, with a worked example."""
