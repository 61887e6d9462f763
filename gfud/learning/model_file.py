"""The model file: a ZIP archive of JSON and plain numbers. Nothing in it is ever run.

``model.json`` names the format, its version and the model's kind, and holds the model's state.
There ``{"$weights": "N"}`` stands for a table of weights: member ``N.mask`` has a bit for each
weight, set if it is not zero, and ``N.values`` has those weights as little-endian 16-bit floats.
"""

from __future__ import annotations

import json
import os
import zipfile
import zlib
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from gfud.errors import Position, SetupError
from gfud.learning.kernels import Array
from gfud.paths import StrPath, written_whole

FORMAT = "gfud model"
VERSION = 2

State = dict[str, Any]
"""What JSON can hold, and tables of weights."""
Loaded = TypeVar("Loaded")

_SAMPLE = 1 << 16  # bytes, which tell whether a table is worth compressing
_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError)
_MISFITS = (LookupError, TypeError, ValueError, AttributeError, ArithmeticError)


def write(path: StrPath, kind: str, state: State) -> None:
    """Save a model, whole or not at all. Equal models give equal bytes."""
    members: dict[str, bytes] = {}

    def set_aside(weights: Array) -> State:
        name, mask = str(len(members) // 2), weights != 0
        members[f"{name}.mask"] = np.packbits(mask).tobytes()
        members[f"{name}.values"] = weights[mask].astype("<f2").tobytes()
        return {"$weights": name, "length": len(weights)}

    header = {"format": FORMAT, "version": VERSION, "kind": kind, "state": state}
    text = json.dumps(header, default=set_aside, separators=(",", ":"))
    with written_whole(path) as stream, zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(zipfile.ZipInfo("model.json"), text, zipfile.ZIP_DEFLATED)
        for name, data in members.items():
            packed = len(zlib.compress(data[:_SAMPLE], 1)) < 0.8 * len(data[:_SAMPLE])
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED * packed)


def read(path: StrPath, build: Callable[[str, State], Loaded]) -> Loaded:
    """What ``build`` makes of a model file's kind and state, or a `SetupError`."""
    place = Position(os.fspath(path))
    foreign = SetupError("this is not a gfud model; make one with gfud train", place)
    with open(path, "rb") as stream:
        if b"model.json" not in stream.read(64):  # the first member's name
            raise foreign
        try:
            with zipfile.ZipFile(stream) as archive:
                header = json.loads(archive.read("model.json"))
                if not isinstance(header, dict) or header.get("format") != FORMAT:
                    raise foreign
                if header["version"] > VERSION:
                    cause = f"the model has format version {header['version']}, and this gfud "
                    raise SetupError(f"{cause}reads up to {VERSION}; upgrade gfud", place)
                return build(header["kind"], _restored(header["state"], archive))
        except SetupError as error:
            raise SetupError(error.cause, place) from None
        except (*_FAULTS, *_MISFITS):
            raise SetupError("the model file is cut short or damaged", place) from None


def coarsened(state: State, levels: float = 1.0) -> State:
    """The state with each table's weights rounded to a grid, on which most of them are zero.

    The grid's step is the power of two nearest to the mean size of the table's weights.
    """
    coarse = {k: coarsened(v, levels) if isinstance(v, dict) else v for k, v in state.items()}
    for key, weights in state.items():
        if isinstance(weights, np.ndarray) and weights.any():
            step = 2.0 ** np.round(np.log2(np.abs(weights[weights != 0]).mean() / levels))
            coarse[key] = (np.round(weights / step) * step).astype(np.float32)
    return coarse


def _restored(state: State, archive: zipfile.ZipFile) -> Any:
    if "$weights" not in state or "length" not in state or not isinstance(state["length"], int):
        return {k: _restored(v, archive) if isinstance(v, dict) else v for k, v in state.items()}
    name, length = state["$weights"], state["length"]
    mask = np.unpackbits(np.frombuffer(archive.read(f"{name}.mask"), np.uint8)).view(np.bool_)
    values = np.frombuffer(archive.read(f"{name}.values"), "<f2").astype(np.float32)
    if not np.isfinite(values).all():
        raise ValueError("a weight is not a number")
    weights = np.zeros(len(mask), np.float32)
    weights[np.flatnonzero(mask)] = values
    return weights[:length]
