"""The speed and sense of rotation of every shaft and port.

The ports of a stage obey Σ speed_sign · speed_factor · n = 0. Each value reads only its neighbour toward the drive, so
one that the design gives flows on, and a trace leads back one step at a time.
"""

from functools import reduce

import numpy as np

from checker.expressions.numbers import FALSE, NAN, TRUE, Mask, Number, anywhere, where
from checker.expressions.procedures import Reader
from checker.gearbox.mechanics.layout import Port, Shaft, layout_of, listed
from checker.gearbox.mechanics.linear import System
from checker.gearbox.mechanics.plan import Group, Plan
from checker.records import record


def speed_ratio(port: Reader, other: Reader) -> Number:
    """The speed of one port over that of the only other that turns; also the other's torque over its own."""
    return other.number("speed_factor") / port.number("speed_factor")


@record
class Motion:
    """A group of stages, solved together for one turn of the shaft that feeds it."""

    weights: dict[Port, Number]
    """Signed, and scaled so that each stage's largest is 1."""
    turns: dict[Shaft, Number]
    locked: Mask
    loose: dict[Shaft, Mask]


def motion_of(site: Reader, group: Group) -> Motion:
    return site.at(group.stages[0].site).once("motion", lambda apart: _solve(apart, group))


def _solve(site: Reader, group: Group) -> Motion:
    weights: dict[Port, Number] = {}
    for stage in group.stages:
        ports = {port: site.at(port.site) for port in stage.ports if port in group.ports}
        signed = {port: each.number("speed_sign") * each.number("speed_factor") for port, each in ports.items()}
        largest = reduce(np.maximum, map(np.abs, signed.values()))
        weights |= {port: weight / largest for port, weight in signed.items()}
    source, shafts = group.source.shaft, [station.shaft for station in group.stations]

    def row(shaft_list: list[Shaft], ports: list[Port]) -> list[Number]:
        return [sum((weights[port] for port in ports if port.shaft is shaft), FALSE) for shaft in shaft_list]

    rows = [row(shafts, stage.ports) for stage in group.stages]
    system = System(rows, [-row([source], stage.ports)[0] for stage in group.stages], len(shafts))
    picks = {shaft: [float(shaft is other) for other in shafts] for shaft in shafts}
    turns = {source: TRUE} | {shaft: system.value(pick) for shaft, pick in picks.items()}
    return Motion(weights, turns, system.contradicts, {s: system.leaves_open(pick) for s, pick in picks.items()})


def refuse_locked(site: Reader, group: Group, motion: Motion) -> Mask:
    """Say why, where the group cannot turn."""
    if not anywhere(motion.locked):
        return np.False_
    *others, last = stages = [stage.site for stage in group.stages]
    shifted = [stage for stage in stages if anywhere(stage.number("shiftable") == 1)]
    if len(shifted) > 1:
        why = f"{listed(shifted)} are engaged together, which locks the train. Engage one ratio at a time."
    elif others:
        why = (
            f"{last.address} closes a loop with {listed(others)}, and their ratios disagree, so the train is locked. "
            "If they are the ratios of a change-speed gearbox, mark them as shiftable and say which is engaged."
        )
    else:
        why = f"{last.address} cannot turn, as its parts sit on one shaft or are held still, so the train is locked."
    site.refuse(why, motion.locked)
    return motion.locked


def turns_of(site: Reader, group: Group, shaft: Shaft) -> Number:
    """Signed turns of a shaft for one of the group's source."""
    motion = motion_of(site, group)
    locked = refuse_locked(site, group, motion)
    loose = motion.loose.get(shaft, np.False_) & np.logical_not(locked)
    if anywhere(loose):
        free = listed(each.site for each, lanes in motion.loose.items() if anywhere(lanes))
        stages = listed(stage.site for stage in group.stages)
        why = (
            f"The train is loose at {stages}: the drive does not settle the speeds of {free}. Fix or join one of them."
        )
        site.refuse(why, loose)
    turns: Number = where(locked | loose, NAN, motion.turns[shaft])
    return turns


def shaft_speed(site: Reader, plan: Plan) -> Number:
    shaft = layout_of(site).shafts[site.address]
    if shaft not in plan.stations:
        return FALSE
    plan.settle_shafts("speed", shaft)
    inlet = plan.stations[shaft].inlet
    return site.at(inlet.site if inlet else plan.train.drive).number("speed")


def port_speed(site: Reader, plan: Plan) -> Number:
    port = layout_of(site).ports[site.address]
    group = plan.groups.get(port.stage)
    if group is None or port not in group.ports or port is plan.inlets[port.stage]:
        return site.at(port.shaft.site).number("speed") if port.shaft.real else FALSE
    if group.plain:
        inlet = site.at(group.ports[0].site)
        return inlet.number("speed") * speed_ratio(site, inlet)
    return site.at(group.source.shaft.site).number("speed") * np.abs(turns_of(site, group, port.shaft))


def shaft_sense(site: Reader, plan: Plan) -> Number:
    """1 if it turns as the drive's input does, else -1. It has a sense even while the drive stands still."""
    shaft = layout_of(site).shafts[site.address]
    group = plan.stations[shaft].source if shaft in plan.stations else None
    if group is None:
        return TRUE
    plan.settle_shafts("sense", shaft)
    before = site.at(group.source.shaft.site).number("sense")
    if group.plain:
        inlet, outlet = (site.at(port.site).number("speed_sign") for port in group.ports)
        return -inlet * outlet * before
    return sense_of(turns_of(site, group, shaft)) * before


def sense_of(turns: Number) -> Number:
    sense: Number = np.sign(turns) + (turns == 0)
    return sense


def is_upstream(site: Reader, plan: Plan) -> Number:
    """Whether the stage is turned through this port. One that is not engaged is turned by the nearest of its shafts."""
    port = layout_of(site).ports[site.address]
    inlet = plan.inlets.get(port.stage)
    if inlet is None:
        ports = [plan.train.inlets[port.stage], *port.stage.ports]
        inlet = min(ports, key=lambda each: plan.ranks.get(each.shaft, len(plan.ranks)))
    return TRUE if port is inlet else FALSE


def is_in_loop(site: Reader, plan: Plan) -> Number:
    group = plan.groups.get(layout_of(site).stages[site.address])
    return TRUE if group and not group.plain else FALSE
