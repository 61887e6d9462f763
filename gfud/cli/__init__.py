"""The ``gfud`` command: finds the subcommands, and turns errors into messages and exit statuses."""

from __future__ import annotations

import gc
import io
import os
import signal
import sys
import warnings
from importlib import import_module
from typing import Any, NoReturn, TextIO

import click

from gfud import __version__
from gfud.cli.overview import EXAMPLES, TASKS
from gfud.compat.calls import NOT_TAKEN
from gfud.errors import GfudError, InputError, InputWarning, SetupError, did_you_mean

_STOPS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)

GC_THRESHOLDS = (50_000, 20, 20)
"""Trees and charts are many small tuples that rarely form cycles. By default Python would spend a
fifth of ud2gf's time on looking for cycles among them, in pauses of up to a second."""


class _Commands(click.Group):
    """The modules of ``gfud.cli.commands``, imported when called."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        files = os.listdir(os.path.join(os.path.dirname(__file__), "commands"))
        return sorted(f[:-3].replace("_", "-") for f in files if f.endswith(".py") and f[0] != "_")

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        names = self.list_commands(ctx)
        if cmd_name not in names:
            if ctx.resilient_parsing:
                return None
            if cmd_name in NOT_TAKEN:
                raise SetupError(NOT_TAKEN[cmd_name])
            if hidden := _gf_ud_command(cmd_name):
                return hidden
            ctx.fail(f"no command {cmd_name}{did_you_mean(cmd_name, names)}")
        module = import_module(f"gfud.cli.commands.{cmd_name.replace('-', '_')}")
        command: click.Command = module.command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[:2] in (["eval", "micro"], ["eval", "macro"]) and (
            args[2:3] in (["LAS"], ["UAS"]) or not os.path.exists(args[1])
        ):
            return "eval", _gf_ud_command("eval"), args[1:]
        return super().resolve_command(ctx, args)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(len(name) for commands in TASKS.values() for name in commands)
        rows = {t: [f"{n:<{width}}  {line}" for n, line in c.items()] for t, c in TASKS.items()}
        for title, lines in (*rows.items(), ("Examples", EXAMPLES)):
            with formatter.section(title):
                formatter.write("".join(f"  {line}\n" for line in lines))


def _gf_ud_command(name: str) -> click.Command | None:
    from gfud.cli.gf_ud_commands import group

    return group.commands.get(name)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="gfud")
def gfud() -> None:
    """Convert between GF abstract syntax trees and Universal Dependencies, and build on that.

    `gfud COMMAND --help` gives the options of a command.
    """


def main() -> NoReturn:
    """Run the command line."""
    for number in _STOPS:
        if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, _stop)
    gc.set_threshold(*GC_THRESHOLDS)
    _prepare_streams()
    _plain_warnings()
    message = ""
    try:
        status = _run()
    except click.ClickException as error:
        text = io.StringIO()
        error.show(text)
        message, status = text.getvalue().rstrip("\n"), 2
    except _Stopped as stop:
        status = 128 + stop.args[0]
    except BrokenPipeError:
        status = 128 + signal.SIGPIPE
    except GfudError as error:
        message, status = str(error), 1 if isinstance(error, InputError) else 2
    except MemoryError:
        message, status = "gfud: out of memory", 2
    except OSError as error:
        message, status = f"{error.filename or 'gfud'}: {(error.strerror or str(error)).lower()}", 2
    if status:
        gc.collect()  # ends suspended generators, which hold workers and drafts
    for number in _STOPS:  # all is cleaned up, so they may end the process from here on
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, signal.SIG_DFL)
    _finish(sys.stdout, "")
    _finish(sys.stderr, message and message + "\n")
    gc.freeze()  # a last collection of all the tables would only delay the exit
    sys.exit(status)


def _run() -> int:
    """What click's own ``main`` does, but that hides a closed pipe behind status 1."""
    if instruction := os.environ.get("_GFUD_COMPLETE"):
        from click.shell_completion import shell_complete

        return shell_complete(gfud, {}, "gfud", "_GFUD_COMPLETE", instruction)
    status = 0
    try:
        with gfud.make_context("gfud", sys.argv[1:]) as context:
            gfud.invoke(context)
    except click.exceptions.Exit as end:
        status = end.exit_code
    sys.stdout.flush()
    return status


class _Stopped(BaseException):
    """A signal has come. Raised so that drafts are removed and workers ended."""


def _stop(number: int, _frame: object) -> None:
    raise _Stopped(number)


def _prepare_streams() -> None:
    """Write UTF-8 in any locale, and let a closed stream be an empty one."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


def _plain_warnings() -> None:
    """Show our own warnings without Python's file and line."""
    usual = warnings.formatwarning

    def formatted(message: Warning | str, *rest: Any, **named: Any) -> str:
        return (
            f"{message}\n" if isinstance(message, InputWarning) else usual(message, *rest, **named)
        )

    warnings.formatwarning = formatted


def _finish(stream: TextIO, text: str) -> None:
    """Flush a stream. If it is full or closed, keep Python from trying again and complaining."""
    try:
        stream.write(text)
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
