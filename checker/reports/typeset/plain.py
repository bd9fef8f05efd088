"""Formulas without what only the engine asks: whether a value is given, which part this is, and its own flags."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from checker.expressions.parser import parse
from checker.expressions.tree import Aggregate, Binary, Call, Comparison, Expression, Name, Unary, unparse, walk
from checker.records import record
from checker.reports.model import Comparison as Requirement
from checker.reports.model import Value

_QUESTIONS = ("given", "known", "designated", "varies", "first", "input", "nominal", "computed")
_OWN_NAMES = ("index", "self", "member", "type")


@record
class Plain:
    """All that it depends on is which names had a value, so many values share the work."""

    read: frozenset[str]
    internal: frozenset[str]
    flags: frozenset[str]
    """Those of the internal names that are true or false."""

    @classmethod
    def of(cls, traced: Value | Requirement, values: Mapping[str, Value]) -> "Plain":
        found = ((name, values.get(address)) for name, address in traced.names.items())
        internal = {name: value.value for name, value in found if value and value.internal}
        flags = (name for name, value in internal.items() if isinstance(value, bool))
        return cls(frozenset(traced.names), frozenset(internal), frozenset(flags))

    def formula(self, whole: str | None, taken: str | None = None) -> str:
        """With the branches that were taken, if the engine chose them. Empty if it stays the engine's."""
        for text in (whole, taken):
            if text and not self._is_engines(tree := self._as_read(parse(text))):
                return text if tree == parse(text) else unparse(tree)
        return ""

    def condition(self, text: str | None) -> str:
        """Those of its terms that compare figures or choices."""
        terms = _terms(parse(text)) if text else ()
        kept = (each for each in terms if isinstance(each, Comparison) and not self._is_engines(each, asking=True))
        return " and ".join(unparse(each) for each in kept)

    def _as_read(self, node: Expression) -> Expression:
        match node:
            case Call(name="input" | "computed"):
                return node.arguments[0]
            case Call(name="first"):
                there = (each for each in node.arguments if all(name in self.read for name in _names(each)))
                return self._as_read(next(there, node.arguments[0]))
            case Call():
                return replace(node, arguments=tuple(map(self._as_read, node.arguments)))
            case Unary():
                return replace(node, operand=self._as_read(node.operand))
            case Binary():
                return replace(node, left=self._as_read(node.left), right=self._as_read(node.right))
            case Comparison():
                return replace(node, operands=tuple(map(self._as_read, node.operands)))
            case Aggregate():
                return replace(node, term=self._as_read(node.term))
        return node

    def _is_engines(self, tree: Expression, asking: bool = False) -> bool:
        for node in walk(tree):
            if isinstance(node, Call) and (node.name in _QUESTIONS or (asking and node.name == "count")):
                return True
            if isinstance(node, Name):
                flag = node.text in (self.internal if asking else self.flags)
                if flag or node.text.rpartition(".")[2] in _OWN_NAMES[: None if asking else -1]:
                    return True
        return False


plain_formula = lru_cache(maxsize=4096)(Plain.formula)
plain_condition = lru_cache(maxsize=4096)(Plain.condition)


@lru_cache(maxsize=1024)
def asks_the_engine(formula: str) -> bool:
    return any(isinstance(x, Call | Name) and _word(x) in (*_QUESTIONS, "index", "self") for x in walk(parse(formula)))


def _word(node: Call | Name) -> str:
    return node.name if isinstance(node, Call) else node.text.rpartition(".")[2]


def _terms(tree: Expression) -> Iterator[Expression]:
    if isinstance(tree, Binary) and tree.operator == "and":
        yield from (*_terms(tree.left), *_terms(tree.right))
    else:
        yield tree


def _names(tree: Expression) -> Iterator[str]:
    return (node.text for node in walk(tree) if isinstance(node, Name) and node.text != "pi")
