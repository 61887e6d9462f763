"""A value as one of another type, for a ``lin`` that is inherited without its lincats.

GF links such a rule by the mere numbers of its fields and parameters. Here a field keeps its name
and a parameter its number; a missing parameter has its first value, a missing string is empty.
"""

from __future__ import annotations

from gfud.compiler import types as t
from gfud.compiler.values import Table, Value, apply, index_of, lift_all, select


def adapted(value: Value, have: t.Type, want: t.Type) -> Value:
    """The nearest to a value that another type has."""
    if t.fits(have, want):
        return value
    match have, want:
        case t.FunctionType(taken, given), t.FunctionType(offered, needed):
            return lambda x: adapted(apply(value, adapted(x, offered, taken)), given, needed)
        case t.RecordType(), t.RecordType():
            return {
                label: adapted(value[label], have.labels[label], inner)
                if label in have.labels
                else adapted("", t.STR, inner)
                for label, inner in want.fields
            }
        case t.TableType(old, cell), t.TableType(new, needed):
            return Table(lambda key: adapted(select(value, adapted(key, new, old)), cell, needed))
        case _, t.TableType(_, needed):
            return Table(lambda _: adapted(value, have, needed))
        case t.TableType(old, cell), _:
            return adapted(select(value, old.values[0]), cell, want)
        case t.RecordType(fields=[(label, inner), *_]), _:
            return adapted(value[label], inner, want)
        case _, t.RecordType(fields):
            return {label: adapted(value, have, inner) for label, inner in fields}
    if not want.size:
        return ""
    values = want.values
    if not have.size:
        return values[0]
    return lift_all([value], lambda known: values[index_of(have, known) % len(values)])
