"""The command line. Each module of this package that is named in COMMANDS holds one `command`.

Those modules import the engine inside their functions, so that `--help` is instant.
"""

import atexit
import errno
import gc
import io
import os
import sys
from importlib import import_module
from importlib.util import find_spec
from typing import Any

import click

from checker import __version__, cache
from checker.errors import BROKE_DOWN, UNUSABLE, InputError
from checker.memory import on_one_stack

COMMANDS = ("check", "units", "explain", "standards", "diff", "sweep", "solve", "new", "import", "rules", "schema")
INTERRUPTED, PIPE_CLOSED = 130, 141


def _discard_output() -> None:
    """What is still buffered would fail again when Python exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


class _Commands(click.Group):
    def main(self, *args: Any, **options: Any) -> Any:
        try:
            return super().main(*args, **options)
        except Exception as error:  # Python would exit with 1, which means "not compliant"
            if os.environ.get("CHECKER_TRACEBACK"):
                sys.excepthook(type(error), error, error.__traceback__)
            remedy = "Please report it, with what CHECKER_TRACEBACK=1 prints."
            click.echo(f"error: The checker broke down, and gives no verdict: {error!r}. {remedy}", err=True)
            raise SystemExit(BROKE_DOWN) from error

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module = f"{__name__}.{'import_' if cmd_name == 'import' else cmd_name}"
        if cmd_name not in COMMANDS or not find_spec(module):
            return None
        command: click.Command = import_module(module).command
        return command

    def invoke(self, ctx: click.Context) -> None:
        try:
            try:
                super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except InputError as error:
            for problem in error.problems:
                click.echo(f"error: {problem}", err=True)
            ctx.exit(UNUSABLE)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            _discard_output()
            ctx.exit(PIPE_CLOSED)
        except OSError as error:
            if error.errno != errno.ENOSPC:
                raise
            _discard_output()
            click.echo("error: The disk is full, so the output is not whole. Free some space.", err=True)
            ctx.exit(UNUSABLE)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="standards-checker")
def cli() -> None:
    """Recompute a mechanical design and check it against standards.

    \b
    checker new -o gearbox.yaml
    checker check gearbox.yaml
    checker check gearbox.yaml -o report.pdf

    Exit status: 0 compliant, 1 not compliant, 2 unusable input, 3 incomplete, 70 the checker itself broke down.

    For shell completion, put the line for your shell into its start-up file:

    \b
    eval "$(_CHECKER_COMPLETE=bash_source checker)"
    eval "$(_CHECKER_COMPLETE=zsh_source checker)"
    _CHECKER_COMPLETE=fish_source checker | source
    """


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny, and starting threads is not free
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them reads every installed package
    gc.set_threshold(700_000, 10, 10)  # loading makes many objects and frees few
    atexit.register(gc.freeze)
    cache.enable()
    if isinstance(raw := getattr(sys.stdout, "buffer", None), io.RawIOBase):
        # Under PYTHONUNBUFFERED a write that only partly succeeds raises nothing, and cuts a report short unnoticed.
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(raw), sys.stdout.encoding, line_buffering=True)
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="replace")  # a legacy console lacks Greek letters
    on_one_stack(lambda: cli(prog_name="checker"))
