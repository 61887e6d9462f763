"""Numbers, strings, lists and sequences as the bytes that a PGF file has for them."""

from __future__ import annotations

import struct
from collections.abc import Iterable
from functools import lru_cache

from gfud.compiler.decisions import Symbols
from gfud.compiler.values import PRE, TOKEN, Symbol


class _Numbers(dict[int, bytes]):
    """Seven bits a byte, the lowest first; a negative number as its 32-bit complement."""

    def __missing__(self, number: int) -> bytes:
        if 0x10000 <= number < 0x200000:  # most of a big lexicon's sequences: too many to keep
            return bytes((number & 0x7F | 0x80, number >> 7 & 0x7F | 0x80, number >> 14))
        rest, digits = number & 0xFFFFFFFF, bytearray()
        while rest > 0x7F:
            digits.append(rest & 0x7F | 0x80)
            rest >>= 7
        return self.setdefault(number, bytes([*digits, rest]))


put_int = _Numbers().__getitem__


def put_list(items: Iterable[bytes]) -> bytes:
    listed = list(items)
    return put_int(len(listed)) + b"".join(listed)


def put_name(name: str) -> bytes:
    encoded = name.encode()
    return put_int(len(encoded)) + encoded


def put_string(text: str) -> bytes:
    return put_int(len(text)) + text.encode()


def put_double(number: float) -> bytes:
    return struct.pack(">d", number)


def put_sequence(symbols: Symbols) -> bytes:
    """The tokens and symbols of one field."""
    if len(symbols) == 1 and type(token := symbols[0]) is str:
        return b"\1\3" + put_int(len(token)) + token.encode()
    return put_int(len(symbols)) + b"".join(map(_symbol, symbols))


@lru_cache(1 << 14)
def _symbol(symbol: str | Symbol) -> bytes:
    if isinstance(symbol, str):
        return put_int(TOKEN) + put_int(len(symbol)) + symbol.encode()
    tag, first, second = symbol
    if tag == PRE:
        others = (
            put_sequence(form) + put_list(map(put_string, prefixes)) for form, prefixes in second
        )
        return put_int(tag) + put_sequence(first) + put_list(others)
    return put_int(tag) + put_int(first) + put_int(second) if tag < TOKEN else put_int(tag)


def sort_key(symbols: Symbols) -> str:
    """A key that orders symbols by tag and then by content; a string, as those compare fastest.

    No token holds the character 0, so that it can end one.
    """
    return "".join([f"{TOKEN}{s}\0" if isinstance(s, str) else _symbol_key(s) for s in symbols])


@lru_cache(1 << 14)
def _symbol_key(symbol: Symbol) -> str:
    if symbol.tag != PRE:
        return "{:x}{:08x}{:08x}".format(*symbol)
    forms = (sort_key(form) + "\0" + sort_key(starts) + "\0" for form, starts in symbol.second)
    return f"{PRE:x}{sort_key(symbol.first)}\0{''.join(forms)}\0"
