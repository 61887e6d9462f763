"""The ``gfud`` command: finds the subcommands, and turns errors into messages and exit statuses."""

from __future__ import annotations

import gc
import os
import signal
import sys
from importlib import import_module
from typing import NoReturn

import click

from gfud import __version__
from gfud.errors import GfudError, InputError, did_you_mean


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
            ctx.fail(f"no command {cmd_name}{did_you_mean(cmd_name, names)}")
        module = import_module(f"gfud.cli.commands.{cmd_name.replace('-', '_')}")
        command: click.Command = module.command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="gfud")
def gfud() -> None:
    """Convert between GF abstract syntax trees and Universal Dependencies, and build on that."""


def main() -> NoReturn:
    """Run the command line."""
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))  # so that drafts are cleaned up
    gc.set_threshold(100_000, 20, 100)  # trees are many small tuples, and rarely in cycles
    try:
        status = gfud.main(prog_name="gfud", standalone_mode=False)
    except click.ClickException as error:
        error.show()
        status = 2
    except (click.Abort, KeyboardInterrupt):
        status = 130
    except GfudError as error:
        click.echo(str(error), err=True)
        status = 1 if isinstance(error, InputError) else 2
    except MemoryError:
        click.echo("gfud: out of memory", err=True)
        status = 2
    except OSError as error:
        click.echo(
            f"{error.filename or 'gfud'}: {(error.strerror or str(error)).lower()}", err=True
        )
        status = 2
    sys.exit(status or 0)
