"""Most requirements are about a value that few designs give. Knowing which, they need not be compiled or run."""

from collections.abc import Iterable
from functools import lru_cache

from checker.expressions.parser import parse
from checker.expressions.tree import Binary, Call, Expression, Name
from checker.rulesets.names import Scope
from checker.rulesets.schema import CheckSpec, RequirementSpec

Keys = tuple[str, ...]
"""Of a component's own inputs, of which it must give at least one. Empty if it need give none."""


def of_condition(scope: Scope, condition: str | None) -> Keys:
    return _own(scope, _names(condition)) if condition and "given" in condition else ()


def of_check(scope: Scope, spec: CheckSpec) -> Keys:
    """Without any of these, it does not apply or has no requirement that does."""
    if spec.applies or isinstance(spec.require, str) or spec.valid:
        return of_condition(scope, spec.applies)
    each = [_of_requirement(scope, requirement) for requirement in spec.require]
    return tuple(dict.fromkeys(key for keys in each for key in keys)) if all(each) else ()


def _of_requirement(scope: Scope, spec: RequirementSpec) -> Keys:
    if spec.agrees:
        return _own(scope, [spec.agrees] if isinstance(spec.agrees, str) else spec.agrees)
    return of_condition(scope, spec.when)


def _own(scope: Scope, names: Iterable[str]) -> Keys:
    paths = [scope.path(name, None) for name in names]
    return tuple(path.key for path in paths) if all(x.end == "value" and not x.steps for x in paths) else ()


@lru_cache(maxsize=4096)
def _names(condition: str) -> Keys:
    return _asked_first(parse(condition))


def _asked_first(node: Expression) -> Keys:
    """The names that it asks to be given before it reads anything, and is false without."""
    match node:
        case Call(name="given", arguments=(Name() as name,)):
            return (name.text,)
        case Binary(operator="and"):
            return _asked_first(node.left)
        case Binary(operator="or"):
            left, right = _asked_first(node.left), _asked_first(node.right)
            return left + right if left and right else ()
    return ()
