"""Options that several commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click
from click.shell_completion import CompletionItem

F = TypeVar("F", bound=Callable[..., Any])


def complete_file(ctx: click.Context, param: click.Parameter, typed: str) -> list[CompletionItem]:
    """Leaves it to the shell, which offers no file names unless it is told to."""
    return [CompletionItem(typed, type="file")]


def complete_folder(ctx: click.Context, param: click.Parameter, typed: str) -> list[CompletionItem]:
    return [CompletionItem(typed, type="dir")]


def complete_standard(ctx: click.Context, param: click.Parameter, typed: str) -> list[str]:
    from checker.library import open_library

    entries = open_library().entries.values()
    return sorted(each for each in {entry.id for entry in entries} if each.startswith(typed))


def file_option(*names: str, **more: Any) -> Callable[[F], F]:
    return click.option(*names, metavar="FILE", shell_complete=complete_file, **more)


def standard_option(help_: str) -> Callable[[F], F]:
    return click.option(
        "--standard", "standards", multiple=True, metavar="ID[@EDITION]", shell_complete=complete_standard, help=help_
    )


def assignments(ctx: click.Context, param: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    found = {}
    for text in texts:
        address, sign, value = (piece.strip() for piece in text.partition("="))
        if not sign or not address:
            raise click.BadParameter(f"'{text}' is not of the form {param.metavar}.")
        if address in found:
            raise click.BadParameter(f"'{address}' is named twice.")
        found[address] = value
    return found


text_or_json_option = click.option(
    "--format",
    "format_",
    type=click.Choice(["text", "json"], case_sensitive=False),
    default="text",
    help="Text by default.",
)
rules_option = click.option(
    "--rules",
    multiple=True,
    metavar="DIR",
    shell_complete=complete_folder,
    help="A folder of your own standards and rules.",
)
detail_option = click.option(
    "--detail",
    type=click.Choice(["standard", "full"], case_sensitive=False),
    default="standard",
    help="With full, data sheets hold every part and value, and a PDF works every check.",
)
units_option = click.option(
    "--units", type=click.Choice(["si", "us"], case_sensitive=False), default="si", help="The units to show values in."
)


def designs_argument(command: F) -> F:
    """Adds `designs` and `changed`, which `files_to_check` takes."""
    changed = click.option(
        "--changed", is_flag=True, help="The files are a commit's. For a parts list, check the designs that read it."
    )
    return click.argument("designs", nargs=-1, metavar="DESIGN...", shell_complete=complete_file)(changed(command))


def files_to_check(designs: tuple[str, ...], changed: bool) -> list[str]:
    """Ends the command where a change affects no design."""
    if not designs and not changed:
        raise click.UsageError("Missing argument 'DESIGN...'.")

    if not changed:
        from checker.sources import design_files

        return design_files(designs)

    from checker.designs.affected import affected_designs

    if files := affected_designs(designs):
        return files
    click.echo("The change affects no design.", err=True)
    raise SystemExit(0)


def focus_options(command: F) -> F:
    """Adds `only_rules` and `components`."""
    rule = click.option(
        "--rule", "only_rules", multiple=True, metavar="RULE", help="Judge by this rule or rule set only."
    )
    part = click.option(
        "--component", "components", multiple=True, metavar="ADDRESS", help="Judge this component only."
    )
    return rule(part(command))


def design_options(command: F) -> F:
    """Adds `standards`, `settings` and `rules`."""
    standard = standard_option("Check against this, not the design's list. May be repeated.")
    setting = click.option(
        "--set",
        "settings",
        multiple=True,
        metavar="ADDRESS=VALUE",
        callback=assignments,
        help="Replace a value, or remove it if VALUE is empty. May be repeated.",
    )
    return standard(setting(rules_option(command)))
