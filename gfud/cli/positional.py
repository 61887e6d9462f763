"""gf-ud's way of calling: ``gfud COMMAND PATH LANG CAT OPTION...``, with standard input."""

from __future__ import annotations

import os
from collections.abc import Collection, Sequence
from functools import partial
from typing import NamedTuple

import click

from gfud.cli.bridging import Settings
from gfud.cli.streams import FILE, Run
from gfud.errors import InputError, did_you_mean

USAGE = "PATH LANG CAT [OPTION]..."
_FROM_GF = ("msg", "gf", "ud", "lin")
_FROM_UD = ("msg", "ud", "at", "tc", "lin", "sum", "stat", "no-backups")
# gf-ud's views of its own steps, and its pictures
_OTHERS = "err ut dt0 dt1 dt bt0 bt0me bt at0 dbg an0 an1 an2 an3 vat vud lud"

arguments = click.argument("arguments", nargs=-1, metavar=f"[FILE]... | {USAGE}")


class Call(NamedTuple):
    """The settings that PATH, LANG and CAT give, and the words after them."""

    settings: Settings
    options: Sequence[str]


def grammar_file(path: str, lang: str) -> str:
    """The file that PATH names, with or without its ending."""
    named = path.endswith((".pgf", ".gf"))
    files = [path] if named else [f"{path}.pgf", f"{path}{lang}.pgf", f"{path}.gf"]
    if grammar := next(filter(os.path.isfile, files), None):
        return grammar
    raise click.UsageError(f"no grammar {' or '.join(files)}")


def parse_call(arguments: Sequence[str]) -> Call:
    """A call in gf-ud's way. A ``gfud.yaml`` has no say in it, being about another grammar."""
    if len(arguments) < 3:
        raise click.UsageError(f"expected {USAGE}, as in grammars/MiniLang Eng Utt")
    path, lang, cat, *options = arguments
    given = click.get_current_context().params
    settings = Settings(grammar_file(path, lang), lang, given["config"], cat, given["probs"])
    return Call(settings, options)


def call_or_files(arguments: Sequence[str]) -> Call | None:
    """The call, if the arguments are one; else None, once they are known to name files."""
    if len(arguments) >= 3 and not any(a == "-" or os.path.isfile(a) for a in arguments[1:3]):
        first = arguments[0]
        if first.endswith((".pgf", ".gf")) or not (first == "-" or os.path.isfile(first)):
            return parse_call(arguments)
    for argument in arguments:
        FILE.convert(argument, None, click.get_current_context())
    return None


def gf2ud(run: Run, call: Call, text: bool) -> None:
    """Convert the trees, or the sentences, of standard input."""
    from gfud.bridge.jobs import numbered_lines
    from gfud.compat.reports import gf2ud_report

    options = _known(call.options, _FROM_GF)
    if not options - {"msg"}:
        options |= {"ud"}
    work = partial(gf2ud_report, call.settings.bridge(), text, options)
    run.write_each(work, numbered_lines((), run.encoding, text), "trees")


def ud2gf(run: Run, call: Call, k: int, delex: bool, backups: bool) -> None:
    """Convert the sentences of standard input."""
    from collections import Counter

    from gfud.compat.reports import statistics, ud2gf_report

    options = _known(call.options, _FROM_UD)
    bridge = call.settings.bridge(delex=delex, backups=backups and "no-backups" not in options)
    if not options - {"no-backups"}:
        options = frozenset(_FROM_UD)
    totals: Counter[str] = Counter()
    with run.output() as out:
        for result in run.map(partial(ud2gf_report, bridge, options, k), run.blocks(())):
            if isinstance(result, InputError):
                out.write("?\n\n" * ("at" in options))
            else:
                out.write(result[0])
                totals.update(result[1])
        out.write(statistics(totals, options))


def _known(options: Sequence[str], known: Collection[str]) -> frozenset[str]:
    for name in (option.partition("=")[0] for option in options if option not in known):
        if name not in (*_FROM_GF, *_FROM_UD, *_OTHERS.split()):
            raise click.UsageError(f"no option {name}{did_you_mean(name, known)}")
        click.echo(f"warning: {name} shows nothing here; see gfud explain and gfud show", err=True)
    return frozenset(options).intersection(known)
