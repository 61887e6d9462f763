"""An experiment's YAML file."""

from __future__ import annotations

import os
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import yaml

from gfud.config.folder_options import compose
from gfud.errors import ConfigError, Position, did_you_mean
from gfud.formats.decoding import name_of, read_text
from gfud.paths import StrPath

FORMAT = 1
MIXINGS = ("concatenate", "stack", "augment")


@dataclass(frozen=True)
class ExperimentPlan:
    """Each field is the key of its name. docs/bootstrapping.md describes them."""

    test: str
    train: str | None = None
    real: tuple[int, ...] = ()
    generated: tuple[int, ...] = ()
    mix: tuple[str, ...] = ("concatenate",)
    grammar: str | None = None
    lang: str | None = None
    config: tuple[str, ...] = ()
    cat: str | None = None
    probs: str | None = None
    model: str | None = None
    delex: bool = True
    epochs: int | None = None
    seed: int = 1


_KEYS = ["format", *(field.name for field in fields(ExperimentPlan))]
_FILES = ("test", "train", "grammar", "config", "probs", "model")
_LISTS = ("real", "generated", "mix", "config")
_LEAST = {"real": 1, "generated": 1, "epochs": 1, "seed": 0}
_CHOICES = {"format": (str(FORMAT),), "mix": MIXINGS, "delex": ("true", "false")}


def read_plan(path: StrPath) -> ExperimentPlan:
    """The plan in a file. Its paths start from its own folder, and may hold ``$VARIABLES``."""
    file, text = name_of(path), read_text(path, error=ConfigError)

    def error(node: Any, cause: str) -> ConfigError:
        mark = node.start_mark
        lines = text.split("\n")
        line = lines[min(mark.line, len(lines) - 1)]
        return ConfigError(cause, Position(file, mark.line + 1, mark.column + 1), line)

    def value(name: str, node: Any) -> Any:
        if not (isinstance(node, yaml.ScalarNode) and node.value):
            raise error(
                node, f"{name} needs {'a list of values' if name in _LISTS else 'one value'}"
            )
        given = node.value
        if name in _FILES:
            found = Path(path).parent / os.path.expandvars(os.path.expanduser(given))
            if not os.path.isfile(found):
                raise error(node, f"no such file: {found}")
            return str(found)
        if name in _LEAST:
            if (
                not (given.isascii() and given.isdigit() and len(given) < 10)
                or int(given) < _LEAST[name]
            ):
                raise error(node, f"{name} needs a whole number, at least {_LEAST[name]}")
            return int(given)
        given = given.lower() if name == "delex" else given  # YAML has True and TRUE too
        if name in _CHOICES and given not in _CHOICES[name]:
            raise error(node, f"{name} must be {' or '.join(_CHOICES[name])}")
        return given == "true" if name == "delex" else given

    root = compose(text, file)
    if not isinstance(root, yaml.MappingNode):
        raise ConfigError("expected settings, such as test: dev.conllu", Position(file, 1))
    settings: dict[str, Any] = {}
    for key, node in root.value:
        name = str(key.value)
        if name not in _KEYS:
            raise error(key, f"unknown setting {name[:40]}{did_you_mean(name, _KEYS)}")
        if name in settings:
            raise error(key, f"{name} is set twice")
        if name in _LISTS:
            nodes = node.value if isinstance(node, yaml.SequenceNode) else [node]
            settings[name] = tuple(dict.fromkeys(value(name, item) for item in nodes))
        else:
            settings[name] = value(name, node)
    settings.pop("format", None)
    if "test" not in settings:
        raise error(root, "name the treebank to score on, as test: FILE")
    if settings.get("real") and "train" not in settings:
        raise error(root, "real sentences need a treebank, as train: FILE")
    if not (settings.get("real") or settings.get("generated")):
        raise error(root, "give some sizes, such as generated: [1000, 10000]")
    return ExperimentPlan(**settings)
