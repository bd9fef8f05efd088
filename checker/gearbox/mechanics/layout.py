"""What is joined to what: the shafts, stages and ports of each train. It reads references, never numbers."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from checker.expressions.procedures import Reader
from checker.records import entity


@entity
class Shaft:
    site: Reader
    """For a port that names no shaft, the port itself."""
    real: bool = True
    ports: list["Port"] = field(default_factory=list)
    outputs: list[Reader] = field(default_factory=list)


@entity
class Port:
    site: Reader
    stage: "Stage"
    shaft: Shaft


@entity
class Stage:
    site: Reader
    ports: list[Port] = field(default_factory=list)


@entity
class Train:
    """All that a drive could turn if every stage were engaged, the nearer before the further."""

    drive: Reader
    outputs: list[Reader]
    shafts: list[Shaft] = field(default_factory=list)
    stages: list[Stage] = field(default_factory=list)
    inlets: dict[Shaft | Stage, Port] = field(default_factory=dict)
    """The port through which each was first reached."""
    fault: str = ""
    """Why no power can be followed through it at all."""


@dataclass
class Layout:
    """Everything by its address."""

    trains: dict[str, Train] = field(default_factory=dict)
    """For drives, shafts, stages and ports alike."""
    shafts: dict[str, Shaft] = field(default_factory=dict)
    stages: dict[str, Stage] = field(default_factory=dict)
    ports: dict[str, Port] = field(default_factory=dict)
    explored: set[str] = field(default_factory=set)
    """The drives, shafts and stages that it covers so far."""


def listed(sites: Iterable[Reader]) -> str:
    *others, last = (site.address for site in sites)
    return f"{', '.join(others)} and {last}" if others else last


def layout_of(site: Reader) -> Layout:
    """Complete for all that is joined to this site, so its cost is not that of the whole design.

    The sites in it leave no trace: pass them through `Reader.at` to read a value for a result.
    """
    layout, apart = site.once_for_design("layout", lambda apart: (Layout(), apart))
    if site.parent.address not in layout.explored:
        _lay_out(layout, _drives_joined_to(apart.at(site.parent), layout.explored))
    return layout


def _ends(drive: Reader) -> list[Reader]:
    return drive.members("ends") + drive.members("outputs")


def _drives_joined_to(start: Reader, explored: set[str]) -> list[Reader]:
    found = [start]
    explored.add(start.address)
    for site in found:  # the list grows
        if site.kind == "shafts":
            joined = [end.parent for name in ("ports", "couplings", "outputs") for end in site.members(name)]
        else:
            ends = _ends(site) if site.kind == "drives" else site.members("ports")
            joined = [shaft for end in ends if (shaft := end.target("shaft"))]
        for other in joined:
            if other.address not in explored:
                explored.add(other.address)
                found.append(other)
    return sorted((site for site in found if site.kind == "drives"), key=lambda drive: drive.address)


def _lay_out(layout: Layout, drives: list[Reader]) -> None:
    for drive in drives:
        first = drive.part("input").target("shaft")
        if first is None:
            continue
        train = layout.trains[drive.address] = Train(drive, [end for end in _ends(drive)[1:] if end.target("shaft")])
        if rival := layout.trains.get(first.address):
            train.fault = rival.fault = (
                f"{rival.drive.address} and {drive.address} turn the same train, and a train takes only one drive."
            )
        else:
            _explore(layout, train, first)


def _explore(layout: Layout, train: Train, first: Reader) -> None:
    train.shafts.append(layout.shafts.setdefault(first.address, Shaft(first)))
    for shaft in train.shafts:  # the list grows
        for site in shaft.site.members("ports") if shaft.real else ():
            if site.parent.address not in layout.stages:
                stage = _add_stage(layout, train, site.parent)
                train.inlets[stage] = layout.ports[site.address]
    for end in train.outputs:
        target = end.target("shaft")
        if target and (found := layout.shafts.get(target.address)) in train.shafts:
            found.outputs.append(end)
    ports = [port for stage in train.stages for port in stage.ports]
    members: list[Shaft | Stage | Port] = [*train.shafts, *train.stages, *ports]
    layout.trains.update((each.site.address, train) for each in members)


def _add_stage(layout: Layout, train: Train, site: Reader) -> Stage:
    stage = layout.stages[site.address] = Stage(site)
    train.stages.append(stage)
    for part in site.members("ports"):
        target = part.target("shaft") or part
        known = layout.shafts.get(target.address)
        shaft = layout.shafts[target.address] = known or Shaft(target, real=target is not part)
        port = layout.ports[part.address] = Port(part, stage, shaft)
        stage.ports.append(port)
        shaft.ports.append(port)
        if not known:
            train.shafts.append(shaft)
            train.inlets[shaft] = port
    return stage
