"""ast2dep and dep2ast. `gfud.bridge.facade.Bridge` is the way in."""
