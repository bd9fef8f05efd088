"""Making a report's records without pydantic's checks, which take longer to set up than a short report to write.

mypy checks the calls instead, and a test has pydantic check whole reports.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from checker.reports.model import Record

R = TypeVar("R", bound=Record)
_makers: dict[type, Callable[..., Any]] = {}


def trusted(model: type[R]) -> type[R]:
    """To be called in place of the class, with fields that already have their right types."""
    return cast("type[R]", _makers.get(model) or _makers.setdefault(model, _maker(model)))


def _maker(model: type[R]) -> Callable[..., R]:
    defaults = {name: each.get_default(call_default_factory=True) for name, each in model.model_fields.items()}
    mappings = [name for name, default in defaults.items() if isinstance(default, dict)]

    def make(**fields: Any) -> R:
        record, whole = model.__new__(model), defaults | fields
        for name in mappings:
            whole[name] = dict(whole[name])
        state = {"__dict__": whole, "__pydantic_fields_set__": set(fields)}
        record.__setstate__(state)
        return record

    return make
