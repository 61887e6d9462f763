"""Drawing trees: for the terminal, as SVG, as LaTeX, and in HTML reports."""
