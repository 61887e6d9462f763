"""Compilation of the hot loops, cached in gfud's own cache folder.

Kernels check no bounds and allocate nothing: callers pass in the arrays, which also keeps
compilation short. A kernel calls only kernels of its own file, since numba notices a change in
that file alone.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numpy.typing import NDArray

from gfud.paths import cache_dir

Array = NDArray[Any]
Function = TypeVar("Function", bound=Callable[..., Any])

_numba: Any = numba
# Sums may be reordered, so that they vectorise. Infinities keep their meaning.
_OPTIONS = {"error_model": "numpy", "fastmath": {"reassoc"}, "no_cfunc_wrapper": True}
_CACHE = cache_dir("kernels")


def kernel(function: Function) -> Function:
    """Compile ``function`` at its first call, or load it from the cache."""
    # numba settles a function's cache folder here, so other users of numba keep theirs.
    theirs = _numba.config.CACHE_DIR
    _numba.config.CACHE_DIR = str(_CACHE or theirs)
    try:
        return cast(Function, _numba.njit(cache=_CACHE is not None, **_OPTIONS)(function))
    finally:
        _numba.config.CACHE_DIR = theirs
