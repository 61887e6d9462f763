"""gfud's own notation, the ``.labels`` file: parsed by `syntax`, and made rules by `lowering`."""
