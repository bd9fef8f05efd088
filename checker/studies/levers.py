"""From the levers that a check names to the inputs of the design that they stand for."""

from collections.abc import Iterator

from checker.evaluation.evaluator import Evaluator
from checker.evaluation.outcomes import Outcome
from checker.evaluation.traces import upstream
from checker.evaluation.worked import Worked
from checker.expressions.frame import Frame, Value
from checker.expressions.paths import follow


def lever_addresses(evaluator: Evaluator, outcome: Outcome) -> list[str]:
    """Each is where `--set` would change it. A lever that the design has no value for is left out."""
    found: list[str] = []
    for lever in outcome.check.levers:
        code = Frame(evaluator, outcome.component).trial(follow(lever.path, None, lambda _, owner: owner.code)).data
        if code == code:
            owner = evaluator.by_code[float(code)]
            for each in owner.members[lever.path.key] if lever.path.end == "members" else [owner]:
                found += map(_where_it_is_set, _sources(evaluator.value(each, lever.key)))
    return list(dict.fromkeys(found))


def _sources(value: Worked) -> Iterator[Worked]:
    """An input or a default. A computed value may only pass an input on: a section's diameter is a segment's."""

    def passes_on(read: Value) -> bool:
        named_alike = read.address.endswith(value.quantity.name.rpartition("_")[2])
        return named_alike and bool(read.data == value.data)

    if value.data != value.data:
        return
    given = [each for each in upstream([value], passes_on) if isinstance(each, Worked) and each.input]
    yield from given or [value] * bool(value.case and value.case.method == "default")


def _where_it_is_set(value: Worked) -> str:
    component, key = value.component, value.quantity.key
    holder = component.asked_at(key)
    if holder.parent and value.input and holder.parent.inputs.get(key) is value.input:
        holder = holder.parent
    return f"{holder.address}.{key}"
