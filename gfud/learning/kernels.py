"""Compilation of the hot loops, cached in gfud's own cache folder.

Kernels check no bounds and allocate nothing: callers pass in the arrays, which also keeps
compilation short. numba notices a change only in a kernel's own file, so clear the cache after
changing a constant that kernels import.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from llvmlite import ir
from numba.extending import intrinsic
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


def _prefetch(typing_context: Any, array: Any, index: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        place = context.cast(builder, arguments[1], signature.args[1], _numba.intp)
        address = builder.bitcast(builder.gep(data, [place]), ir.IntType(8).as_pointer())
        flag = ir.IntType(32)
        shape = ir.FunctionType(ir.VoidType(), [address.type, flag, flag, flag])
        function = builder.module.declare_intrinsic("llvm.prefetch", [address.type], shape)
        builder.call(function, [address, flag(0), flag(3), flag(1)])  # to read, to keep, data

    return _numba.void(array, index), generate


prefetch: Callable[[Array, Any], None] = (
    (lambda array, index: None) if _numba.config.DISABLE_JIT else cast(Any, intrinsic)(_prefetch)
)
"""In a kernel, start bringing ``array.flat[index]`` into the processor's cache."""
