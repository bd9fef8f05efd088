"""Text to tree, by precedence climbing. Nothing here reaches Python's own parser or `eval`."""

import re
from functools import lru_cache
from string import ascii_letters

from checker.expressions.tree import (
    PRECEDENCE,
    Aggregate,
    Binary,
    Call,
    Comparison,
    Expression,
    FormulaError,
    Items,
    Literal,
    Name,
    Text,
    Unary,
)

MAX_TOKENS = 1000
MAX_DEPTH = 60

_TOKEN = re.compile(
    r"""[0-9]+(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?(?:\[[^\[\]]*\])?
      | [A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)*
      | '[^']*' | "[^"]*" | \*\* | [<>=!]= | \S""",
    re.VERBOSE,
)
_COMPARISONS = frozenset({"<", "<=", "==", "!=", ">=", ">", "in", "not in"})
_BINARY = {sign: PRECEDENCE[sign] for sign in ("or", "and", "+", "-", "*", "/", "^")}
_ENDS = frozenset({"", ",", ")", *_BINARY})
_INITIALS = frozenset(ascii_letters + "_")
_KEYWORDS = frozenset({"and", "or", "not", "in", "for"})


@lru_cache(maxsize=8192)
def parse(text: str) -> Expression:
    tokens = _TOKEN.findall(text)
    tokens = ["^" if token == "**" else token for token in tokens] if "**" in text else tokens
    if len(tokens) > MAX_TOKENS:
        raise FormulaError(f"The formula has more than {MAX_TOKENS} parts.", "Split it into named quantities.")
    parser = _Parser(tokens)
    tree = parser.expression()
    parser.expect("")
    return tree


class _Parser:
    def __init__(self, tokens: list[str]) -> None:
        self.tokens = [*tokens, "", ""]
        self.at = 0
        self.depth = 0

    def accept(self, token: str) -> bool:
        if self.tokens[self.at] != token:
            return False
        self.at += 1
        return True

    def expect(self, token: str) -> None:
        if self.tokens[self.at] != token:
            raise self.surprise(f"'{token}'" if token else "an operator or the end")
        self.at += 1

    def surprise(self, wanted: str) -> FormulaError:
        token = self.tokens[self.at]
        remedy = "Write a unit in square brackets, right after its number: 20[deg]." if self.after_number() else ""
        return FormulaError(f"The formula needs {wanted} where it {f'has {token!r}' if token else 'ends'}.", remedy)

    def after_number(self) -> bool:
        return self.tokens[self.at - 1][:1].isdigit() and self.tokens[self.at][:1].isalpha()

    def expression(self, least: int = 0) -> Expression:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise FormulaError(f"The formula is nested more than {MAX_DEPTH} deep.", "Split it into named quantities.")
        left = self.prefixed()
        while True:
            sign = self.tokens[self.at]
            if _BINARY.get(sign, -1) >= least:
                self.at += 1
                left = Binary(sign, left, self.expression(PRECEDENCE["sign"] if sign == "^" else _BINARY[sign] + 1))
            elif sign not in _ENDS and PRECEDENCE["compare"] >= least and self.comparison_sign():
                left = self.comparison(left)
            else:
                self.depth -= 1
                return left

    def comparison_sign(self) -> str:
        sign = self.tokens[self.at]
        if sign == "not":
            sign = f"not {self.tokens[self.at + 1]}"
        return sign if sign in _COMPARISONS else ""

    def comparison(self, first: Expression) -> Comparison:
        signs, operands = [], [first]
        while sign := self.comparison_sign():
            self.at += len(sign.split())
            signs.append(sign)
            if sign.endswith("in") and self.accept("["):
                operands.append(Items(self.listed(self.expression(), "]")))
            else:
                operands.append(self.expression(PRECEDENCE["compare"] + 1))
        return Comparison(tuple(signs), tuple(operands))

    def prefixed(self) -> Expression:
        token = self.tokens[self.at]
        self.at += 1
        if token[:1] in _INITIALS and token not in _KEYWORDS:
            if self.tokens[self.at] != "(":
                return Name(token)
            self.at += 1
            return self.call(token)
        if "0" <= token[:1] <= "9":
            number, _, unit = token.partition("[")
            return Literal(number, unit[:-1].strip())
        if token in ("-", "+", "not"):
            operand = self.expression(PRECEDENCE["not" if token == "not" else "sign"])
            return operand if token == "+" else Unary(token, operand)
        if token == "(":
            inner = self.expression()
            self.expect(")")
            return inner
        if len(token) > 1 and token[0] in "'\"":
            return Text(token[1:-1])
        self.at -= 1
        raise self.surprise("a number, a name or '('")

    def name(self) -> str:
        token = self.tokens[self.at]
        if token[:1] not in _INITIALS or token in _KEYWORDS:
            raise self.surprise("a name")
        self.at += 1
        return token

    def call(self, name: str) -> Expression:
        if self.accept(")"):
            return Call(name, ())
        first = self.expression()
        if not self.accept("for"):
            return Call(name, self.listed(first, ")"))
        variable = self.name()
        self.expect("in")
        collection = Name(self.name())
        condition = self.expression() if self.accept("if") else None
        self.expect(")")
        return Aggregate(name, first, variable, collection, condition)

    def listed(self, first: Expression, end: str) -> tuple[Expression, ...]:
        items = [first]
        while self.accept(","):
            items.append(self.expression())
        self.expect(end)
        return tuple(items)
