"""The workbench: a local web page for writing configurations."""
