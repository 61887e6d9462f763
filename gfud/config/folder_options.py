"""``gfud.yaml``: the options of the bridge commands, for a folder and all below it."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from gfud.errors import ConfigError, Position, did_you_mean
from gfud.formats.decoding import read_text

FILE = "gfud.yaml"
FORMAT = 1
_KEYS = ("format", "grammar", "lang", "config", "cat", "probs", "wide", "jobs")


def read_project(folder: Path | None = None) -> dict[str, Any]:
    """The settings in the nearest ``gfud.yaml``, with paths made whole; empty if there is none."""
    folder = folder or Path.cwd()
    path = next((f / FILE for f in (folder, *folder.parents) if (f / FILE).is_file()), None)
    if path is None:
        return {}
    import yaml

    text = read_text(path, error=ConfigError)
    root = compose(text, str(path))

    def error(node: Any, cause: str) -> ConfigError:
        mark = node.start_mark
        at = Position(str(path), mark.line + 1, mark.column + 1)
        return ConfigError(cause, at, text.split("\n")[mark.line])

    if root is not None and not isinstance(root, yaml.MappingNode):
        raise error(root, "expected settings, such as grammar: Gfud.gf")
    settings: dict[str, Any] = {}
    for key, node in root.value if root else ():
        name = key.value if isinstance(key, yaml.ScalarNode) else "[...]"
        if name not in _KEYS:
            raise error(key, f"unknown setting {name[:40]}{did_you_mean(name, _KEYS)}")
        nodes = node.value if name == "config" and isinstance(node, yaml.SequenceNode) else [node]
        if not all(isinstance(item, yaml.ScalarNode) and item.value for item in nodes):
            raise error(node, f"{name} needs one value")
        value = nodes[0].value if nodes else ""
        if name == "format" and value != str(FORMAT):
            raise error(node, f"this gfud reads format {FORMAT}; a later one may need more")
        if name == "wide":
            if value not in ("true", "false"):
                raise error(node, "wide is true or false")
            value = value == "true"
        if name == "jobs":
            if not (value.isascii() and value.isdigit() and 1 <= int(value[:9]) <= 256):
                raise error(node, "jobs is a number from 1 to 256")
            value = int(value)
        if name in ("grammar", "config", "probs"):
            if missing := [item for item in nodes if not os.path.isfile(path.parent / item.value)]:
                raise error(missing[0], f"no such file: {missing[0].value}")
            files = tuple(str(path.parent / item.value) for item in nodes)
            value = files if name == "config" else files[0]
        settings[name] = value
    return settings


def compose(text: str, file: str) -> Any:
    """YAML as nodes rather than values: they have positions, and `lang: no` stays Norwegian."""
    import yaml

    try:
        return yaml.compose(text, yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as fault:
        mark = getattr(fault, "problem_mark", None)
        at = Position(file, *((mark.line + 1, mark.column + 1) if mark else ()))
        raise ConfigError(getattr(fault, "problem", None) or "this is not YAML", at) from None
