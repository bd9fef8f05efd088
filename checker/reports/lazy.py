"""A pydantic model whose fields are worked out when they are first read."""

from threading import RLock
from typing import TYPE_CHECKING, Any, Self

from pydantic import BaseModel, ConfigDict

_SOURCE = "_source"
_lock = RLock()


class Lazy(BaseModel):
    __slots__ = ("_origin",)
    model_config = ConfigDict(defer_build=True)

    @classmethod
    def drawing_on(cls, source: object) -> Self:
        """Each field is the source's attribute of the same name."""
        model = cls.model_construct(set(cls.model_fields))
        object.__setattr__(model, "__dict__", {_SOURCE: source})
        object.__setattr__(model, "_origin", source)
        return model

    def _ask(self, question: str, *arguments: object) -> Any:
        """What a method of the source answers; None in a copy, which has no source."""
        with _lock:
            source = getattr(self, "_origin", None)
            return getattr(source, question)(*arguments) if source else None

    if not TYPE_CHECKING:  # else any misspelt attribute would pass the type check

        def __getattribute__(self, name: str) -> Any:
            """Pydantic dumps, compares, copies and pickles a model through its `__dict__`, so that must be whole."""
            held = object.__getattribute__(self, "__dict__")
            if _SOURCE in held and (name == "__dict__" or (name not in held and name in type(self).model_fields)):
                with _lock:
                    if (source := held.get(_SOURCE)) and name == "__dict__":
                        whole = {field: getattr(source, field) for field in type(self).model_fields}
                        object.__setattr__(self, "__dict__", whole)
                    elif source:
                        held[name] = getattr(source, name)
            return object.__getattribute__(self, name)
