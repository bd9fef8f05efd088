"""The inputs that checks lack, as the design would hold them."""

from checker.designs.model import Component
from checker.evaluation.needs import Need
from checker.reports.build.display import Display
from checker.reports.build.trusted import trusted
from checker.reports.model import Needed

MOST_OPTIONS = 12


def needed(need: Need, display: Display) -> Needed:
    quantity = need.quantity
    path = (*_path(need.component), quantity.key)
    return trusted(Needed)(
        address=need.address, path=path, title=quantity.title, takes=_takes(need, display), later=need.later
    )


def _path(component: Component) -> tuple[str, ...]:
    if component.parent is None:
        return component.kind, component.id
    return *_path(component.parent), component.address.removeprefix(f"{component.parent.address}.")


def _takes(need: Need, display: Display) -> str:
    type_ = need.quantity.type
    if options := type_.options:
        return ", ".join(options if len(options) <= MOST_OPTIONS else [*options[:2], "…", options[-1]])
    if type_.kind:
        return f"an id under {type_.kind}"
    return {"flag": "true or false", "number": display.unit(type_).text}.get(type_.sort, "")
