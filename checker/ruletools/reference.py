"""The reference pages of fields and rules, in Markdown, from the YAML."""

import re
from collections.abc import Container, Iterable, Iterator
from pathlib import Path
from typing import Any

from checker.drafts.starter import read_samples
from checker.errors import InputError, Location, Problem
from checker.rulesets.demands import is_demand
from checker.rulesets.kinds import Kind
from checker.rulesets.library import Entry, Library
from checker.rulesets.ruleset import RuleSet
from checker.rulesets.schema import CheckSpec, QuantitySpec
from checker.ruletools.fields import Field, all_fields
from checker.sources import write_whole

MARK = "<!-- Generated from the YAML by `checker rules reference`. Do not edit. -->\n"

Row = tuple[QuantitySpec, bool, list[str]]
"""A field, whether it is computed, and its name followed by any clause."""


def pages(library: Library, root: Path) -> dict[str, str]:
    """By file name, for the rule sets of one folder and the kinds that it declares or adds to."""
    fields, entries = all_fields(library), [entry for entry in library.entries.values() if entry.root == root]
    ours = f"{library.name_of(root / 'rules' / 'kinds')}/"
    declared = {getattr(file, "kind", "") for file in library.kind_files if file.at().file.startswith(ours)}
    sections = sorted((kind for kind in fields if kind.name in declared), key=lambda kind: kind.name)
    blocks = {"README.md": _index(library, sections, entries)}
    samples = read_samples(library).values()
    for kind in sections:
        components = [each for sample in samples for each in sample.get(kind.name, {}).values()]
        blocks[f"{kind.name}.md"] = _kind(kind, fields, set(_given(kind, components)))
    blocks |= {_file(entry): _rule_set(library, entry) for entry in entries}
    return {name: MARK + "\n" + "\n\n".join(filter(None, each)) + "\n" for name, each in blocks.items()}


def write(wanted: dict[str, str], folder: Path) -> None:
    """Replaces and removes only pages that it has written itself."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        found = {path.name: path.read_bytes().startswith(MARK.strip().encode()) for path in folder.glob("*.md")}
        if taken := [name for name in wanted if not found.get(name, True)]:
            raise InputError(Problem("This page was not generated.", Location(str(folder / taken[0])), "Move it."))
        for name, text in wanted.items():
            write_whole(folder / name, text.encode())
        for name in (name for name, generated in found.items() if generated and name not in wanted):
            (folder / name).unlink()
    except OSError as error:
        raise InputError(Problem(f"The folder cannot be written: {error.strerror}.", Location(str(folder)))) from None


def _file(entry: Entry) -> str:
    return f"{entry.id}_{entry.edition}.md"


def _text(text: str | None) -> str:
    return re.sub(r"([\\`*\[\]<>|])", r"\\\1", " ".join((text or "").split()))


def _code(text: str) -> str:
    return "`{}`".format(" ".join(text.split()).replace("|", r"\|").replace("`", "'")) if text else ""


def _table(head: list[str], rows: Iterable[list[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in rows]
    return "\n".join([f"| {' | '.join(head)} |", "|---" * len(head) + "|", *lines]) if lines else ""


def _index(library: Library, sections: list[Kind], entries: list[Entry]) -> Iterator[str]:
    yield "# Reference of fields and rules"
    yield "Any value that the rules compute may be given instead, or stated to be compared with the checker's own."
    yield _table(["Section", "Component"], ([f"[{x.name}]({x.name}.md)", _text(x.title)] for x in sections))
    standards = ((entry, library.standard(entry)) for entry in entries)
    rows = (
        [f"[{_text(entry.name)}]({_file(entry)})", _text(x.name), _text(x.title), x.status] for entry, x in standards
    )
    yield _table(["Rule set", "Document", "Title", "Status"], rows)


def _takes(spec: QuantitySpec) -> str:
    if spec.options:
        return ("any of " if spec.type == "choices" else "") + ", ".join(map(_code, spec.options))
    if spec.refers_to:
        return f"an id of `{spec.refers_to}`"
    if spec.forms:
        return f"as {' or '.join(map(_code, spec.forms))}"
    if spec.type != "number":
        return "true or false" if spec.type == "flag" else "text"
    return _text(" to ".join(spec.range) if spec.range else spec.unit or "number") + (", whole" if spec.integer else "")


def _absent(spec: QuantitySpec, computed: bool) -> str:
    ways = ["computed" if computed else "", _code(spec.default or "") or ("there is none" if spec.optional else "")]
    return ", else ".join(filter(None, ways))


def _meaning(spec: QuantitySpec) -> str:
    shared = "May be set on the component, for all its parts" if spec.shared else ""
    return _text(". ".join(filter(None, [spec.title, spec.note.strip().rstrip("."), shared])))


def _given(kind: Kind, components: Iterable[Any]) -> Iterator[tuple[str, str]]:
    """The kind and name of each field that these sample components give."""
    for component in (each for each in components if isinstance(each, dict)):
        yield from ((kind.name, name) for name in component)
        for name, part in kind.parts.items():
            members = [component.get(each) for each in part.names] or component.get(name) or []
            yield from _given(part, members.values() if isinstance(members, dict) else members)


def _is_input(name: str, spec: QuantitySpec) -> bool:
    """Figures of the drawing, limits, rivals and whatever has a default, even where a formula can stand in for them."""
    marks = spec.datum, spec.optional, spec.shared, spec.default, spec.refers_to, spec.replaces
    return is_demand(name, spec) or any(marks)


def _inputs_and_computed(fields: list[Row], usual: Container[str] = ()) -> Iterator[str]:
    """Internal fields are left out. Those that are `usual` in a design count as inputs."""
    inputs, computed = [], []
    for spec, worked, (name, *clause) in (each for each in fields if not each[0].internal):
        if worked and name not in usual and not _is_input(name, spec):
            computed.append([_code(name), _meaning(spec), _takes(spec), *clause])
        else:
            inputs.append([_code(name), _meaning(spec), _takes(spec), _absent(spec, worked), *clause])
    cited = ["Clause (evidence)"] * any(cells[1:] for _, _, cells in fields)
    if inputs:
        yield from ("**Inputs**", _table(["Field", "Meaning", "Takes", "If not given", *cited], inputs))
    if computed:
        yield from ("**Computed, unless given**", _table(["Value", "Meaning", "Takes", *cited], computed))


def _kind(section: Kind, fields: dict[Kind, dict[str, Field]], given: set[tuple[str, str]]) -> Iterator[str]:
    yield f"# `{section.name}`: {_text(section.title)}"
    for kind in (section, *section.parts.values()):
        if kind.parent:
            names = ", ".join(map(_code, kind.names)) or f"`{kind.name.partition('.')[2]}` (a {kind.many})"
            yield f"## {names}: {_text(kind.title)}".rstrip(": ")
        if lent := [_code(each.name) for each in kind.written_for if each.heirs and each is not kind]:
            yield f"It also takes the fields of {', '.join(lent)}."
        own = (
            x for x in fields[kind].values() if not (x.rule_set or x.borrowed) and (kind.parent or not x.spec.shared)
        )
        usual = {name for holder, name in given if holder == kind.name}
        yield from _inputs_and_computed([(x.spec, x.computed, [x.name]) for x in own], usual)
        if ids := dict.fromkeys(each.rule_set for each in fields[kind].values() if each.rule_set):
            yield f"These rule sets add values of their own: {', '.join(map(_code, ids))}."


def _cited(rule_set: RuleSet, key: str | None) -> str:
    if key is None:
        return ""
    clause = rule_set.cite(key, rule_set.manifest.at())
    source = (rule_set.inherited_clauses | rule_set.standard.clauses)[key].source
    return _text(f"{source or clause.clause} ({clause.evidence})")


def _check(rule_set: RuleSet, kind: str, name: str, spec: CheckSpec) -> list[str]:
    if isinstance(spec.require, str):
        wanted, keys = [_code(spec.require)], [spec.clause]
    else:
        wanted = [_code(x.require) + (f" if {_code(x.when)}" if x.when else "") for x in spec.require]
        keys = list(dict.fromkeys(each.clause or spec.clause for each in spec.require))
    title = _text(spec.title) + (" (a recommendation)" if spec.level == "recommendation" else "")
    subject = f"{kind}.{spec.part}" if spec.part else kind
    cited = "<br>".join(_cited(rule_set, key) for key in keys)
    return [_code(f"{rule_set.id}/{name.partition('@')[0]}"), _code(subject), title, "<br>".join(wanted), cited]


def _rule_set(library: Library, entry: Entry) -> Iterator[str]:
    rule_set = library.rule_set(entry)
    standard, manifest = rule_set.standard, entry.manifest
    yield f"# `{entry.name}`: {_text(standard.name)}"
    facts = [_text(standard.title), f"Status: {standard.status}", f"Version of the encoding: {manifest.version}"]
    facts += ["It runs for every design"] if manifest.always else []
    facts += [f"It extends `{manifest.extends}`"] if manifest.extends else []
    facts += [f"It borrows formulas from {', '.join(map(_code, manifest.borrows))}"] if manifest.borrows else []
    facts += [f"It runs whenever `{manifest.overlay}` does"] if manifest.overlay else []
    facts += [f"It selects {', '.join(map(_code, rule_set.uses))}"] if rule_set.uses else []
    yield ". ".join(facts) + "."
    sections = {
        "Checks": _table(
            ["Rule", "On", "Title", "Requires", "Clause (evidence)"],
            (_check(rule_set, *key, spec) for key, spec in rule_set.checks.items()),
        ),
        "Scope": _table(
            ["On", "Holds only where"],
            (
                [_code(kind), _code(x.require) + (f" if {_code(x.when)}" if x.when else "")]
                for (kind, _), x in rule_set.scope.items()
            ),
        ),
    }
    values: dict[str, list[Row]] = {}
    for (kind, name), spec in rule_set.quantities.items():
        if (kind, name) not in rule_set.common:
            cells = [f"{entry.id}.{name}", _cited(rule_set, spec.clause)]
            values.setdefault(kind, []).append((spec, spec.computes, cells))
    for kind, own in values.items():
        sections[f"Values on `{kind}`"] = "\n\n".join(_inputs_and_computed(own))
    left_out = (each for each in standard.clauses.values() if not each.encoded)
    sections["Not encoded"] = _table(["Clause", "Title"], ([_text(x.number), _text(x.title)] for x in left_out))
    for title, table in sections.items():
        yield from (f"## {title}", table) if table else ()
