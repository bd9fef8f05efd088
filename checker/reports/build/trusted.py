"""Making a report's records without pydantic's checks, which take longer to set up than a short report to write.

mypy checks the calls instead, and a test has pydantic check whole reports.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from checker.reports.model import Record

R = TypeVar("R", bound=Record)
_NO_EXTRAS = {"__pydantic_extra__": None, "__pydantic_private__": None}
_makers: dict[type, Any] = {}


def trusted(model: type[R]) -> type[R]:
    """To be called in place of the class, with fields that already have their right types."""
    maker: type[R] = _makers.get(model) or _makers.setdefault(model, _maker(model))
    return maker


def _maker(model: type[R]) -> Callable[..., R]:
    defaults = {name: each.get_default(call_default_factory=True) for name, each in model.model_fields.items()}
    mappings = [name for name, default in defaults.items() if isinstance(default, dict)]
    given: dict[tuple[str, ...], set[str]] = {}

    def make(**fields: Any) -> R:
        record, whole, names = model.__new__(model), defaults | fields, tuple(fields)
        for name in mappings:
            whole[name] = dict(whole[name])
        shared = given.get(names) or given.setdefault(names, set(names))
        record.__setstate__({"__dict__": whole, "__pydantic_fields_set__": shared, **_NO_EXTRAS})
        return record

    return make
