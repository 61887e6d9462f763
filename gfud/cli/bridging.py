"""The options that all bridge commands share, and the ``gfud.yaml`` that can hold them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import wraps
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from gfud.cli.streams import Run, run_options

if TYPE_CHECKING:
    from gfud.formats.conllu import Block
    from gfud.parser.model import Model
    from gfud.pipeline.bridge import Bridge

_FILE = click.Path(exists=True, dir_okay=False)
_OPTIONS = [
    click.option("-g", "--grammar", type=_FILE, help="A .pgf or .gf file. Default: built in."),
    click.option("-l", "--lang", metavar="L", help="Eng, en, a concrete syntax, or any."),
    click.option("-c", "--config", type=_FILE, multiple=True, help="A .labels file; repeatable."),
    click.option("--cat", metavar="CAT", help="The category of the trees."),
    click.option("--probs", type=_FILE, help="A .probs file with the functions' probabilities."),
    click.option("--wide", is_flag=True, help="Add what real text needs to a grammar on the RGL."),
]
_DRAFT = click.option(
    "--draft", is_flag=True, help="Draft the language's rules, even if it has a configuration."
)
NO_WIDE = click.option(
    "--no-wide", is_flag=True, default=False, help="Take a grammar on the RGL as it is."
)
_TEXT_OPTIONS = [
    click.option("--text", is_flag=True, help="Read plain text instead of CoNLL-U."),
    click.option("--lines", is_flag=True, help="Read plain text with one sentence a line."),
    click.option(
        "-m", "--model", metavar="FILE", help="A model from gfud train. Default: the language's."
    ),
]


class Settings(NamedTuple):
    """What the options and ``gfud.yaml`` say."""

    grammar: str | None
    lang: str | None
    config: tuple[str, ...]
    cat: str | None
    probs: str | None

    def bridge(self, **options: Any) -> Bridge:
        """The bridge that these settings describe. Its configuration's warnings are shown."""
        from gfud.config.warnings import summary
        from gfud.pipeline.bridge import Bridge

        bridge = Bridge(self.grammar, self.lang, self.config, self.cat, probs=self.probs, **options)
        for line in summary(bridge.config):
            click.echo(line, err=True)
        return bridge

    def widened(self) -> Settings:
        """The same, with what ``--wide`` adds to the grammar."""
        from gfud.grammar.loading import widened

        return self._replace(grammar=str(widened(self.grammar, self.lang)))

    def widest(self) -> Settings:
        """The same, widened if the grammar is in source and has the RGL's syntax."""
        from gfud.grammar.loading import has_rgl_syntax

        return self.widened() if has_rgl_syntax(self.grammar, self.lang) else self

    def drafted(self) -> Settings:
        """The same, with rules that are drafted from the grammar."""
        from gfud.config.defaults import drafted_files
        from gfud.grammar import load, located

        path = located(self.grammar, self.lang)
        files = drafted_files(path, load(path, self.lang, self.probs)[1])
        return self._replace(config=tuple(map(str, files)))


def bridge_options(function: Callable[..., None]) -> Callable[..., None]:
    """Give a command the shared options; it gets a `Run` and `Settings` as its first arguments.

    If the command has the option `NO_WIDE`, a language of the RGL is wide without it.
    """

    @wraps(function)
    def command(run: Run, **options: Any) -> None:
        from gfud.config.folder_options import read_project

        given = {name: options.pop(name) for name in Settings._fields}
        project = read_project()
        if given["grammar"]:  # the project's other settings are about the project's grammar
            project = {key: value for key, value in project.items() if key == "jobs"}
        if given["lang"] and given["lang"] != project.get("lang"):
            project.pop("config", None)
        source = click.get_current_context().get_parameter_source("jobs")
        if source is click.core.ParameterSource.DEFAULT and run.jobs == 1:  # no --scheduler
            run.jobs = project.get("jobs", 1)
        settings = Settings(
            **{key: value or project.get(key, value) for key, value in given.items()}
        )
        wide, narrow = options.pop("wide"), options.pop("no_wide", None)
        if wide and narrow:
            raise click.UsageError("give either --wide or --no-wide")
        if wide or (project.get("wide") and not narrow):
            settings = settings.widened()
        elif narrow is False and "wide" not in project:
            settings = settings.widest()
        if options.pop("draft"):
            if given["config"]:
                raise click.UsageError("give either --draft or --config")
            settings = settings.drafted()
        function(run, settings, **options)

    return grammar_options(_DRAFT(run_options(jobs=True)(command)))


def grammar_options(function: Callable[..., None]) -> Callable[..., None]:
    """Give a command just the options that name a grammar, each as an argument of its name."""
    for option in reversed(_OPTIONS):
        function = option(function)
    return function


class Text(NamedTuple):
    """What ``--text``, ``--lines`` and ``--model`` say."""

    text: bool
    lines: bool
    model: str | None

    @property
    def plain(self) -> bool:
        """Whether the input is plain text."""
        return self.text or self.lines

    def loaded(self, lang: str | None) -> Model:
        """The model that is named, or else the one shipped for a language; by default English."""
        from gfud.parser.model import Model, shipped_model

        return Model.load(self.model) if self.model else shipped_model(lang or "en")

    def blocks(self, run: Run, reader: Bridge | Model, files: Sequence[str]) -> Iterator[Block]:
        """The undecoded sentences of the files, which are parsed first if they are plain text."""
        if not self.plain:
            return run.blocks(files)
        from gfud.pipeline.jobs import text_blocks

        return text_blocks(reader, files or ["-"], self.lines, run.encoding, run.jobs)


def text_options(function: Callable[..., None]) -> Callable[..., None]:
    """Give a command the options for plain text; it gets them as ``text``, a `Text`."""

    @wraps(function)
    def command(*arguments: Any, **options: Any) -> None:
        text = Text(*map(options.pop, Text._fields))
        function(*arguments, text=text, **options)

    decorated: Callable[..., None] = command
    for option in reversed(_TEXT_OPTIONS):
        decorated = option(decorated)
    return decorated
