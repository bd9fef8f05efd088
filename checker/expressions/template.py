"""Messages with `{expression}` in them."""

import re
from collections.abc import Callable

from checker.expressions.compiler import Compiler
from checker.expressions.frame import Frame, Words
from checker.expressions.numbers import Number
from checker.expressions.types import Compiled, Type
from checker.records import record


@record
class Template:
    at: Callable[[Frame], Words]
    """The message for a frame's place. Its expressions run only when it is shown, and leave no trace."""


def plain_template(text: str) -> Template:
    return Template(lambda frame: lambda show: text.strip())


def compile_template(compiler: Compiler, text: str) -> Template:
    parts = re.split(r"\{([^{}]*)\}", text.strip())
    pieces: list[str | Compiled] = [compiler.text(part) if at % 2 else part for at, part in enumerate(parts)]

    def at(frame: Frame) -> Words:
        store, component = frame.store, frame.component

        def words(show: Callable[[Number, Type], str]) -> str:
            apart = Frame(store, component)
            return "".join(each if isinstance(each, str) else show(each.run(apart), each.type) for each in pieces)

        return words

    return Template(at)
