"""The order in which a train is solved, for one pattern of engaged stages and fixed ports.

Stages that close a loop form one group, and every other stage is a group of its own. Groups and shafts then make a
tree that grows from the drive. Speeds run outward through it. A group's torque follows from the far side if all that is
taken there is known, and otherwise from what is left on the shaft that feeds it.
"""

from collections.abc import Callable, Sequence
from dataclasses import field
from typing import Literal

from checker.expressions.numbers import Number
from checker.expressions.procedures import Reader
from checker.gearbox.mechanics.layout import Port, Shaft, Stage, Train, layout_of, listed
from checker.gearbox.mechanics.patterns import Pattern, by_pattern
from checker.records import entity


@entity
class Station:
    """A shaft that turns."""

    shaft: Shaft
    inlet: Port | None
    """None on the input shaft."""
    source: "Group | None" = None
    outlets: list["Group"] = field(default_factory=list)
    given: list[Reader] = field(default_factory=list)
    """The outputs whose load is given."""
    ends: list[Reader] = field(default_factory=list)
    """The outputs that take whatever arrives. An end of the train that is not named stands for itself."""
    governor: "Station | None" = None
    """The shaft, this one or one before it, on which it is settled which way the power flows past this one."""

    @property
    def open(self) -> list[Reader]:
        """All that takes an unknown torque from it."""
        return [group.stages[0].site for group in self.outlets if group.way in ("rest", "split")] + self.ends

    @property
    def known(self) -> list["Group"]:
        return [group for group in self.outlets if group.way in ("demand", "given")]

    @property
    def split(self) -> str:
        between = listed(self.open)
        return f"The power splits on {self.shaft.site.address}, between {between}, and the share of each is not known."


@entity
class Group:
    source: Station
    stages: list[Stage] = field(default_factory=list)
    ports: list[Port] = field(default_factory=list)
    """Those that turn."""
    stations: list[Station] = field(default_factory=list)
    """Its shafts, but for the source."""
    way: Literal["demand", "rest", "given", "split"] = "demand"
    """Its torque is what is taken behind it, what is left on its source, given on a port, or not known."""

    @property
    def plain(self) -> bool:
        """One stage between two shafts."""
        return len(self.stages) == 1 and len(self.ports) == 2 and len(self.stations) == 1

    @property
    def inlets(self) -> list[Port]:
        return [port for port in self.ports if port.shaft is self.source.shaft]


def gives_load(site: Reader) -> bool:
    return site.kind != "drives.ends" and (site.given("torque") or site.given("power"))


def _has_load(site: Reader) -> bool:
    """Of a drive, or of one of its steps."""
    return gives_load(site) or (site.kind == "drives" and (site.given("turbine") or site.given("source_torque")))


class Plan:
    def __init__(self, train: Train, pattern: Pattern) -> None:
        self.train, self.pattern = train, pattern
        self.held = {port.shaft for stage in train.stages for port in stage.ports if self._holds(port)}
        self.stations = {train.shafts[0]: Station(train.shafts[0], None)}
        self.inlets: dict[Stage, Port] = {}
        self.groups: dict[Stage, Group] = {}
        self.pulled = False
        """The drive gives no load and all its outputs do, so it supplies what they take."""
        self._gather(self._spread())
        self._place_outputs()
        self._choose_ways()
        self.ranks = {shaft: rank for rank, shaft in enumerate(each for each in self.stations if each.real)}
        self._settled: dict[str, int] = {}
        self._shafts = [shaft.site for shaft in self.stations if shaft.real]
        groups = list(dict.fromkeys(self.groups.values()))
        ordered = [g for g in groups[::-1] if g.way == "demand"] + [g for g in groups if g.way != "demand"]
        self._turns = {group: turn for turn, group in enumerate(ordered)}
        self._outlets = [group.ports[-1].site for group in ordered]

    def _holds(self, port: Port) -> bool:
        return port.site.address in self.pattern.fixed and self.engages(port.stage)

    def engages(self, stage: Stage) -> bool:
        return stage.site.address not in self.pattern.idle

    def _spread(self) -> list[Port]:
        """Find all that turns. Returns the ports that close a loop."""
        closing, found = [], list(self.stations)
        for shaft in [] if found[0] in self.held else found:  # the list grows
            for inlet in shaft.ports:
                if inlet.stage in self.inlets or not self.engages(inlet.stage):
                    continue
                self.inlets[inlet.stage] = inlet
                for port in inlet.stage.ports:
                    if port is inlet or port.shaft in self.held:
                        continue
                    if port.shaft in self.stations:
                        closing.append(port)
                    else:
                        self.stations[port.shaft] = Station(port.shaft, port)
                        found.append(port.shaft)
        return closing

    def _way_back(self, shaft: Shaft) -> list[Shaft | Stage]:
        way: list[Shaft | Stage] = [shaft]
        while port := self.stations[shaft].inlet:
            shaft = self.inlets[port.stage].shaft
            way += [port.stage, shaft]
        return way

    def _gather(self, closing: list[Port]) -> None:
        fellows = {stage: {stage} for stage in self.inlets}
        for port in closing:
            one, other = [port.stage, *self._way_back(self.inlets[port.stage].shaft)], self._way_back(port.shaft)
            both = set(one) & set(other)
            fork = next(each for each in one if each in both)
            loop = {fork, *(set(one) ^ set(other))}
            joined = set().union(*(fellows[each] for each in loop if isinstance(each, Stage)))
            fellows.update(dict.fromkeys(joined, joined))
        for stage, inlet in self.inlets.items():
            if stage not in self.groups:
                source = self.stations[inlet.shaft]
                source.outlets.append(Group(source))
                self.groups.update(dict.fromkeys(fellows[stage], source.outlets[-1]))
            group = self.groups[stage]
            group.stages.append(stage)
            group.ports += [inlet, *(port for port in stage.ports if port is not inlet and port.shaft not in self.held)]
        for station in self.stations.values():
            if station.inlet:
                station.source = self.groups[station.inlet.stage]
                station.source.stations.append(station)

    def _place_outputs(self) -> None:
        for shaft, station in self.stations.items():
            station.given = [end for end in shaft.outputs if gives_load(end)]
            station.ends = [end for end in shaft.outputs if not gives_load(end)]
            is_end = len(shaft.ports) == (1 if station.inlet else 0)
            if not self.train.outputs and station.inlet and not station.outlets:
                is_end = True
            if is_end and not shaft.outputs:
                station.ends.append(shaft.site)
        stations = list(self.stations.values())
        if all(map(gives_load, self.train.outputs)) and not any(station.ends for station in stations):
            drive = self.train.drive
            if any(each.given for each in stations) and not any(map(_has_load, [drive, *drive.members("duty")])):
                self.pulled = True
                return
            # Every load is given, which is one too many: the last is worked out, and held against the given one.
            for station in [each for each in stations if each.given][-1:]:
                station.ends.append(station.given.pop())

    def _choose_ways(self) -> None:
        for station in reversed(self.stations.values()):
            unknown = [g for g in station.outlets if any(s.open or _is_shared(s) for s in g.stations)]
            if len(unknown) + len(station.ends) > 1:
                for group in unknown:
                    group.way = "given" if group.plain and any(gives_load(p.site) for p in group.ports) else "split"
                unknown = [group for group in unknown if group.way == "split"]
            if len(unknown) == 1 and not station.ends:
                unknown[0].way = "rest"
        for station in self.stations.values():
            source = station.source
            inherits = source and source.plain and source.way != "demand" and not station.given and not station.known
            station.governor = source.source.governor if source and inherits else station

    def settle_shafts(self, name: str, before: Shaft) -> None:
        """Work out a value on every earlier shaft, in order, so that no evaluation nests along the train."""
        self._settle(name, self._shafts, self.ranks[before])

    def settle_torques(self, before: Group) -> None:
        self._settle("torque", self._outlets, self._turns[before])

    def _settle(self, name: str, sites: Sequence[Reader], count: int) -> None:
        while (done := self._settled.get(name, 0)) < count:
            self._settled[name] = done + 1
            sites[done].number(name)


def _is_shared(station: Station) -> bool:
    return any(group.way == "given" for group in station.outlets)


def planned(work: Callable[[Reader, Plan], Number]) -> Callable[[Reader], Number]:
    """A procedure that needs the plan of its train."""

    def train_of(site: Reader) -> Train | None:
        trains = layout_of(site).trains
        return trains.get(site.address) or trains.get(site.parent.address)

    def with_plan(site: Reader, pattern: Pattern) -> Number:
        train = train_of(site)
        assert train
        return work(site, site.once_for_design(("plan", train.drive.address), lambda _: Plan(train, pattern)))

    def run(site: Reader) -> Number:
        train = train_of(site)
        if train is None:
            return site.part("input").lack("shaft") if site.kind == "drives" else site.lack("shaft")
        if train.fault:
            return site.refuse(train.fault)
        return by_pattern(site, train.drive.address, lambda: [stage.site for stage in train.stages], with_plan)

    return run
