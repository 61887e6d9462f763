"""What helps to write rules, in any editor: colours, completion, hover texts and definitions."""
