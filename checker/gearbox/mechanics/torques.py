"""The torque of every shaft and port, and which way the power flows.

A port's *flow* is the torque that it takes from its shaft, counted in the shaft's own sense of rotation: positive if it
drives its stage. The flows on a shaft balance. Across a stage, the power that leaves is `efficiency` times that which
enters, whichever way it runs.
"""

from collections.abc import Iterable
from functools import reduce

import numpy as np

from checker.expressions.numbers import FALSE, NAN, TOLERANCE, TRUE, Mask, Number, anywhere, everywhere, where
from checker.expressions.procedures import Reader
from checker.gearbox.mechanics.layout import Port, Shaft, layout_of, listed
from checker.gearbox.mechanics.linear import System
from checker.gearbox.mechanics.plan import Group, Plan, Station, gives_load
from checker.gearbox.mechanics.speeds import motion_of, refuse_locked, sense_of, speed_ratio
from checker.records import record

SHARE = "Name each end under the drive's outputs, with the power or torque of all but one."
LOSS_ROUNDS = 4
"""In a loop the losses depend on which way the power runs, and that on the losses."""


def _flow(site: Reader, port: Port) -> Number:
    """The trace shows the torque; its sign would only clutter it."""
    return site.at(port.site).number("torque") * (2 * port.site.number("driving") - 1)


def given_torque(port: Reader) -> Number:
    return port.input("torque") if port.given("torque") else port.input("power") / port.number("speed")


def _taken(site: Reader, station: Station, groups: Iterable[Group]) -> list[Number]:
    """By these groups, and by the outputs whose load is given."""
    outputs = [site.at(output).number("torque") for output in station.given]
    return outputs + [_flow(site, port) for group in groups for port in group.inlets]


def _arriving(site: Reader, plan: Plan, station: Station) -> Number:
    if station.inlet is None or station.source is None:
        return site.at(plan.train.drive).number("torque")
    if station.source.plain or sum(port.shaft is station.shaft for port in station.source.ports) == 1:
        return -_flow(site, station.inlet)
    return _balanced(site, plan, station.source, station.shaft)


def left_over(site: Reader, plan: Plan, station: Station, through_shaft: bool = True) -> Number:
    """What arrives on a shaft, less all that is known to be taken from it."""
    taken, shaft = _taken(site, station, station.known), site.at(station.shaft.site)
    source, real = station.source, station.shaft.real
    if real and through_shaft and not taken and (source is None or source.plain):
        backward = station.inlet.site.number("driving") if station.inlet else plan.train.drive.number("coasting")
        idler = station.shaft.site.number("idler") == 1
        torque: Number = shaft.number("torque") * (1 - 2 * backward)
        return where(idler, _arriving(site, plan, station), torque) if anywhere(idler) else torque
    arriving = _arriving(site, plan, station)
    if real and shaft.given("torque"):
        arriving = np.copysign(shaft.number("torque"), arriving)
    rest = arriving - sum(taken, FALSE)
    left: Number = where(np.abs(rest) <= TOLERANCE * np.abs(arriving), FALSE, rest)
    return left


def demanded_torque(drive: Reader, plan: Plan) -> Number:
    """What the outputs ask of a drive that gives no load of its own."""
    first = plan.stations[plan.train.shafts[0]]
    return sum(_taken(drive, first, first.outlets), FALSE) if plan.pulled else drive.lack("torque")


def _coasts(site: Reader, plan: Plan) -> Number:
    return site.at(plan.train.drive).number("coasting")


def _runs_backward(site: Reader, plan: Plan, group: Group) -> Number:
    """Whether the power runs toward the drive, through a plain group."""
    governor = group.source.governor or group.source
    if group.way == "demand":
        return FALSE
    if group.way == "given" or not (governor.source or governor.given or governor.known):
        return _coasts(site, plan)
    plan.settle_torques(group)
    backward: Number = where(left_over(site, plan, governor, through_shaft=False) < 0, TRUE, FALSE)
    return backward


def _lead(site: Reader, plan: Plan, group: Group) -> tuple[Port, Number]:
    """The port of a plain group whose torque is found first, and that torque."""
    port, (station,) = _leading_port(group), group.stations
    if group.way == "split":
        return port, site.refuse(f"{group.source.split} {SHARE}")
    if group.way == "given":
        return port, given_torque(site.at(port.site))
    plan.settle_torques(group)
    if group.way == "demand":
        return port, np.abs(sum(_taken(site, station, station.outlets), FALSE))
    return port, np.abs(left_over(site, plan, group.source))


def _leading_port(group: Group) -> Port:
    if group.way == "given":
        return next(port for port in group.ports if gives_load(port.site))
    return group.ports[group.way == "demand"]


def sets_load(site: Reader, plan: Plan) -> Number:
    """Whether the load given on this port is the only source of its stage's, so that nothing can be held against it."""
    port = layout_of(site).ports[site.address]
    group = plan.groups.get(port.stage)
    if group is None or port not in group.ports:
        return FALSE
    if group.plain:
        return TRUE if group.way == "given" and port is _leading_port(group) else FALSE
    return TRUE if port in balance_of(site, plan, group).shares else FALSE


def across(port: Reader, lead: Reader, torque: Number) -> Number:
    """The torque of a port, from that of the only other that turns."""
    efficiency = port.parent.number("efficiency")
    found: Number = torque * speed_ratio(lead, port) * efficiency ** (2 * lead.number("driving") - 1)
    return found


def reaction(port: Reader, turning: list[Reader]) -> Number:
    """The torque that holds a port still. About one common axis it balances the others, losses and all."""
    weights = [each.number("speed_sign") * each.number("speed_factor") for each in port.parent.members("ports")]
    coaxial = np.abs(sum(weights, FALSE)) <= TOLERANCE * reduce(np.maximum, map(np.abs, weights))
    balance = np.abs(sum((each.number("speed_sign") * each.number("torque") for each in turning), FALSE))
    ideal = turning[0].number("torque") * speed_ratio(turning[0], port)
    torque: Number = where(coaxial & (len(turning) == len(weights) - 1), balance, ideal)
    return torque


@record
class Balance:
    """A group of stages, solved together. For a shaft it holds what the group brings to it in all."""

    flows: dict[Port | Shaft, Number]
    open: dict[Port | Shaft, Mask]
    contradicts: Mask
    shares: list[Port]
    """The ports whose given load was needed."""


def balance_of(site: Reader, plan: Plan, group: Group) -> Balance:
    plan.settle_torques(group)
    return site.at(group.stages[0].site).once("balance", lambda apart: _solve(apart, plan, group))


def _solve(site: Reader, plan: Plan, group: Group) -> Balance:
    """One unknown for each stage, which its ports' torques are multiples of; one equation for each shaft."""
    motion = motion_of(site, group)
    known: dict[Port | Shaft, Number] = {
        station.shaft: sum(_taken(site, station, station.outlets), FALSE)
        for station in group.stations
        if not station.open
    }
    if group.way == "rest":
        known[group.source.shaft] = -left_over(site, plan, group.source, through_shaft=False)
    ideal = {port: motion.weights[port] * sense_of(motion.turns[port.shaft]) for port in group.ports}
    efficiency = {stage: site.at(stage.site).number("efficiency") for stage in group.stages}

    def solved(weights: dict[Port, Number]) -> Balance:
        rows: dict[Port | Shaft, list[Number]] = {shaft: [FALSE] * len(group.stages) for shaft in motion.turns}
        for port, weight in weights.items():
            rows[port] = [weight if stage is port.stage else FALSE for stage in group.stages]
            rows[port.shaft] = [a - b for a, b in zip(rows[port.shaft], rows[port], strict=True)]
        system = System([rows[each] for each in known], list(known.values()), len(group.stages))
        flows = {each: system.value(row) for each, row in rows.items()}
        unsettled = {each: system.leaves_open(row) for each, row in rows.items()}
        return Balance(flows, unsettled, system.contradicts, [port for port in weights if port in known])

    balance = solved(ideal)
    for port in group.ports:  # a share that the design gives settles what the drive leaves open
        if gives_load(port.site) and anywhere(balance.open[port]):
            way = (1 - 2 * _coasts(site, plan)) * (1 if port is plan.inlets[port.stage] else -1)
            known[port] = given_torque(site.at(port.site)) * way
            balance = solved(ideal)
    for _ in range(LOSS_ROUNDS if any(anywhere(each != 1) for each in efficiency.values()) else 0):
        balance = solved({p: w * where(balance.flows[p] < 0, efficiency[p.stage], 1) for p, w in ideal.items()})
    return balance


def refuse_open(site: Reader, group: Group, lanes: Mask) -> None:
    *others, last = stages = [stage.site for stage in group.stages]
    ends = [station.shaft.site for station in group.stations if station.open]
    if group.way == "split":
        why = f"{group.source.split} {SHARE}"
    elif len(ends) > 1:
        why = (
            f"The power splits in {listed(stages)}, between {listed(ends)}, and the share of each is not known. {SHARE}"
        )
    else:
        why = (
            f"{last.address} closes a loop with {listed(others or stages)}, and the torque that circulates in a loop "
            "does not follow from the drive. Give the torque of one stage in it, or cut the loop open."
        )
    site.refuse(why, lanes)


def _balanced(site: Reader, plan: Plan, group: Group, which: Port | Shaft) -> Number:
    balance = balance_of(site, plan, group)
    locked = refuse_locked(site, group, motion_of(site, group))
    stages = listed(stage.site for stage in group.stages)
    site.refuse(
        f"The loads given behind {stages} cannot be in balance with it.", balance.contradicts & np.logical_not(locked)
    )
    refuse_open(site, group, balance.open[which] & np.logical_not(locked))
    flow: Number = where(locked | balance.contradicts | balance.open[which], NAN, balance.flows[which])
    return flow


def is_driving(site: Reader, plan: Plan) -> Number:
    port = layout_of(site).ports[site.address]
    group, upstream = plan.groups.get(port.stage), site.number("upstream")
    if group is None or port not in group.ports:
        return upstream
    if group.plain:
        return np.abs(upstream - _runs_backward(site, plan, group))
    balance = balance_of(site, plan, group)
    settled = np.logical_not(balance.open[port]) & (np.abs(balance.flows[port]) > 0)
    driving: Number = where(settled, (balance.flows[port] > 0) * TRUE, upstream)
    return driving


def port_torque(site: Reader, plan: Plan) -> Number:
    port = layout_of(site).ports[site.address]
    group = plan.groups.get(port.stage)
    if group is None:
        return FALSE
    if port not in group.ports:
        return reaction(site, [site.at(each.site) for each in group.ports if each.stage is port.stage])
    if not group.plain:
        return np.abs(_balanced(site, plan, group, port))
    if port is _leading_port(group):
        return _lead(site, plan, group)[1]
    lead = site.at(_leading_port(group).site)
    return across(site, lead, lead.number("torque"))


def supplied_torque(site: Reader, plan: Plan) -> Number:
    """The torque that the train brings to the driving one of a stage's two ports."""
    stage = layout_of(site).stages[site.address]
    group = plan.groups.get(stage)
    if group is None:
        return FALSE
    if not group.plain:
        flows = [_balanced(site, plan, group, port) for port in stage.ports if port in group.ports]
        largest: Number = reduce(np.maximum, flows)
        return largest
    port, torque = _lead(site, plan, group)
    lead, other = site.at(port.site), site.at(group.ports[port is group.ports[0]].site)
    drives = lead.number("driving") == 1
    supplied: Number = torque if everywhere(drives) else where(drives, torque, across(other, lead, torque))
    return supplied


def shaft_torque(site: Reader, plan: Plan) -> Number:
    """All that is put into it. An idler passes the power on within the gear, so its shaft carries none."""
    shaft = layout_of(site).shafts[site.address]
    station = plan.stations.get(shaft)
    if station is None:
        return sum((site.at(port.site).number("torque") for port in shaft.ports if port.stage in plan.groups), FALSE)
    source, demands = station.source, [group for group in station.outlets if group.way == "demand"]
    taken = _taken(site, station, demands)
    if station.inlet and source and source.plain and not taken:
        torque = site.at(station.inlet.site).number("torque")
    else:
        arriving = _arriving(site, plan, station)
        torque = _carried([-arriving, *taken])
    for group in [] if site.given("torque") else filter(None, (source, *station.outlets)):
        if sum(port.shaft is shaft for port in group.ports) > 1:
            torque = _within_loop(site, plan, group, shaft, torque)
    return torque * (1 - site.number("idler"))


def _within_loop(site: Reader, plan: Plan, group: Group, shaft: Shaft, outer: Number) -> Number:
    """More may pass between a loop's ports than comes from outside it. Where that is open, the outer torque stands."""
    station, ports = plan.stations[shaft], [port for port in group.ports if port.shaft is shaft]
    if station is not group.source and not station.open:  # the power only passes through, and none need leave here
        return np.maximum(outer, _carried([_balanced(site, plan, group, port) for port in ports]))
    balance = balance_of(site, plan, group)
    within = _carried([where(balance.open[port], 0, balance.flows[port]) for port in ports])
    torque: Number = where(motion_of(site, group).locked, outer, np.maximum(outer, np.nan_to_num(within)))
    return torque


def _carried(flows: list[Number]) -> Number:
    taken, brought = (sum((np.maximum(way * flow, 0) for flow in flows), FALSE) for way in (1, -1))
    carried: Number = np.maximum(taken, brought)
    return carried
