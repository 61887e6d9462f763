"""The way from text, or from any parser's output, to the bridge: what joins it to the parser."""
