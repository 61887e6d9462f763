"""Compilation of the hot loops, cached in gfud's own cache folder.

Kernels check no bounds and allocate nothing: callers pass in the arrays, which also keeps
compilation short. numba notices a change only in a kernel's own file, so clear the cache after
changing a constant that kernels import.

Loading numba takes a second, and compiling several. So that a sentence or two need not wait for
either, kernels are also right as plain Python, and run so under `small_job`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, wraps
from importlib import import_module
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from gfud.paths import cache_dir

Array = NDArray[Any]
Function = TypeVar("Function", bound=Callable[..., Any])

# Sums may be reordered, so that they vectorise. Infinities keep their meaning.
_OPTIONS = {"error_model": "numpy", "fastmath": {"reassoc"}, "no_cfunc_wrapper": True}
_interpreting = ContextVar("interpreting", default=False)
_allowance = 200
"""The words that uncompiled kernels may still take in this process, counted at each step."""


def kernel(function: Function) -> Function:
    """Compile ``function`` at its first call outside a `small_job`, or load it from the cache."""

    @wraps(function)
    def call(*arguments: Any) -> Any:
        return (function if _interpreting.get() else compiled(function))(*arguments)

    return cast(Function, call)


@contextmanager
def small_job(words: int) -> Iterator[None]:
    """Run the kernels for so many words as plain Python, while that is cheaper than numba."""
    global _allowance
    _allowance -= words
    token = _interpreting.set(_allowance >= 0)
    try:
        with np.errstate(over="ignore"):  # hashes wrap around
            yield
    finally:
        _interpreting.reset(token)


@cache
def compiled(function: Callable[..., Any]) -> Any:
    """numba's dispatcher for a kernel's function."""
    global _allowance
    _allowance = -1
    numba, folder = _numba(), cache_dir("kernels")
    # numba settles a function's cache folder here, so other users of numba keep theirs.
    theirs = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(folder or theirs)
    try:
        return numba.njit(cache=folder is not None, **_OPTIONS)(function)
    finally:
        numba.config.CACHE_DIR = theirs


def prefetch(array: Array, index: Any) -> None:
    """In a kernel, start bringing ``array.flat[index]`` into the processor's cache."""


@cache
def _numba() -> Any:
    """numba, taught to compile `prefetch`."""
    numba: Any = import_module("numba")
    extending, ir = import_module("numba.extending"), import_module("llvmlite.ir")

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        place = context.cast(builder, arguments[1], signature.args[1], numba.intp)
        address = builder.bitcast(builder.gep(data, [place]), ir.IntType(8).as_pointer())
        flag = ir.IntType(32)
        shape = ir.FunctionType(ir.VoidType(), [address.type, flag, flag, flag])
        function = builder.module.declare_intrinsic("llvm.prefetch", [address.type], shape)
        builder.call(function, [address, flag(0), flag(3), flag(1)])  # to read, to keep, data
        return context.get_dummy_value()

    extending.type_callable(prefetch)(lambda context: lambda array, index: numba.void)
    extending.lower_builtin(prefetch, numba.types.Array, numba.types.Integer)(generate)
    return numba
