"""``gfud compile``."""

from __future__ import annotations

import click

from gfud.cli.streams import FILE


@click.command("compile")
@click.argument("files", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False))
@click.option("-o", "--output", metavar="FILE", help="Write FILE [default: ABSTRACT.pgf].")
@click.option(
    "--path",
    "search_path",
    multiple=True,
    type=click.Path(exists=True, file_okay=False),
    help="Look for modules in this folder too. Repeatable.",
)
@click.option("--probs", type=FILE, help="A GF .probs file with the functions' probabilities.")
@click.option("--encoding", metavar="NAME", help="For the files that are not Unicode.")
def command(
    files: tuple[str, ...],
    output: str | None,
    search_path: tuple[str, ...],
    probs: str | None,
    encoding: str | None,
) -> None:
    """Compile GF source to a PGF file.

    FILES are concrete syntaxes of one abstract syntax, or the abstract syntax alone.
    """
    from gfud.compiler import compile_grammar, module_header
    from gfud.errors import GrammarError
    from gfud.formats.decoding import legacy_encoding
    from gfud.formats.probs import load
    from gfud.paths import written_whole

    def warn(warning: GrammarError) -> None:
        click.echo(str(GrammarError(f"warning: {warning.cause}", warning.position)), err=True)

    if output and output.endswith(".gf"):
        raise click.BadParameter("that would overwrite GF source", param_hint="-o")
    click.get_current_context().with_resource(legacy_encoding(encoding))
    pgf = compile_grammar(
        files,
        search_path=search_path,
        probabilities=load(probs) if probs else None,
        on_warning=warn,
    )
    if output == "-":
        click.echo(pgf, nl=False)
        return
    header = module_header(files[0])
    with written_whole(output or f"{header.abstract or header.name}.pgf") as stream:
        stream.write(pgf)
