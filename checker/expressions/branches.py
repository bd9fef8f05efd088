"""`if`: a branch runs only for the lanes that take it."""

from typing import TYPE_CHECKING

from checker.expressions.choosing import choice
from checker.expressions.frame import Frame, Note, Run
from checker.expressions.numbers import Number
from checker.expressions.tree import Call, FormulaError
from checker.expressions.types import Compiled, common_type

if TYPE_CHECKING:
    from checker.expressions.compiler import Compiler


def compile_if(compiler: "Compiler", node: Call) -> Compiled:
    if len(node.arguments) < 3 or len(node.arguments) % 2 == 0:
        raise FormulaError("if() takes pairs of a condition and a value, then the value otherwise.")
    conditions = [compiler.condition(condition) for condition in node.arguments[:-1:2]]
    values = [compiler.compile(value) for value in (*node.arguments[1::2], node.arguments[-1])]
    *branches, otherwise = (_noting(node, at, value.run) for at, value in enumerate(values))
    pairs = list(zip(conditions, branches, strict=True))
    type_ = common_type([value.type for value in values], "Each value of if()")
    return Compiled(choice(pairs, otherwise), type_)


def _noting(node: Call, index: int, branch: Run) -> Run:
    note = Note("branch", "", branch=(node, index))

    def run(frame: Frame) -> Number:
        frame.notes.append(note)
        return branch(frame)

    return run
