"""What scripts written for gf-ud expect of its calls and output."""
