"""``gfud check``."""

from __future__ import annotations

import sys

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import CORPUS, FILE, Run

KINDS = (
    *(
        "feature",
        "grammar",
        "head",
        "ignored",
        "label",
        "missing",
        "never-fires",
        "never-produced",
        "no-rule",
    ),
    *("no-tag", "paradigm", "rule", "tag", "unlabelled", "unmapped", "unreachable"),
)


@click.command("check")
@click.argument("files", nargs=-1, type=FILE)
@click.option("--syntax-only", is_flag=True, help="Only read the files; no grammar is needed.")
@click.option("--suggest", is_flag=True, help="Write drafts of the rules that are missing.")
@click.option("--treebank", type=FILE, multiple=True, help="CoNLL-U for --suggest to learn from.")
@click.option(
    "--ignore",
    type=click.Choice(KINDS),
    metavar="KIND",
    multiple=True,
    help="Leave out the warnings of a kind; repeatable.",
)
@CORPUS
@bridge_options
def command(
    run: Run,
    settings: Settings,
    files: tuple[str, ...],
    syntax_only: bool,
    suggest: bool,
    treebank: tuple[str, ...],
    ignore: tuple[str, ...],
    corpus: str | None,
) -> None:
    """Find the faults of a configuration: FILES, or the one that the other commands would use.

    - is standard input, which --syntax-only also reads when no configuration is named.
    With --corpus, it also lists the text's commonest words that the language lacks.
    The exit status is 2 if there are errors. With --strict, warnings count as errors.
    """
    from gfud.diagnose.check.checking import check_files, summary

    treebank += tuple(file for file in files if file.endswith(".conllu"))
    files = tuple(file for file in files if file not in treebank)
    if suggest and syntax_only:
        raise click.UsageError("--suggest needs the grammar, which --syntax-only leaves unread")
    if treebank and not suggest:
        raise click.UsageError("a treebank is of use only with --suggest")
    if syntax_only and not (files or settings.config or settings.grammar or sys.stdin.isatty()):
        files = ("-",)
    given = click.get_current_context().params["config"]
    config = given if files else settings.config
    report = check_files(
        files, settings.grammar, settings.lang, config, settings.cat, syntax_only, run.jobs
    )
    faults = [f for f in report.faults if f.severity == "error" or f.kind not in ignore]
    with run.output() as out:
        for fault in faults:
            click.echo(str(fault), file=None if suggest else out, err=suggest)
        if corpus and report.subject and report.subject.concrete:
            from gfud.diagnose.check.missing import missing_words
            from gfud.formats.decoding import read_lines

            words = missing_words(report.subject.concrete, read_lines(corpus, run.encoding))
            click.echo(words, file=None if suggest else out, err=suggest)
        elif corpus and not any(fault.severity == "error" for fault in faults):
            raise click.UsageError("--corpus needs a language of the grammar")
        if suggest and report.subject:
            from gfud.diagnose.suggest.suggestions import suggestions

            out.write(suggestions(report.subject, run.sentences(treebank) if treebank else ()))
    click.echo(summary(faults), err=True)
    if any(run.strict or fault.severity == "error" for fault in faults):
        raise click.exceptions.Exit(2)
