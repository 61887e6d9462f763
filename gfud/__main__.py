"""``python -m gfud``."""

from gfud.cli import main

if __name__ == "__main__":
    main()
