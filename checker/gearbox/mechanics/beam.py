"""A stepped beam on rigid supports, bent in two planes (Euler-Bernoulli theory).

A transverse quantity is the complex number x + iy, so both planes are solved at once. Positions run along z, and
x, y, z are right-handed. The bending moment at z is the sum of F·(z - a) + C over the loads at a < z; it is EI·v''.

Every number may be an array of variants. Nothing is sorted, so the order of loads and steps may differ between lanes,
and a NaN in any input gives NaN in that lane.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from checker.expressions.numbers import FALSE, NAN, TOLERANCE, TRUE, Mask, Number, anywhere, greater, lesser, where

Shaped: TypeAlias = Any
"""A real or complex number, or an array of them in whatever shape its inputs broadcast to."""

_FAR, _NO_FORCE = np.float64("inf"), np.complex128(0)
SAMPLES = 200
"""Points at which a curve is searched for its largest value."""


class Load(NamedTuple):
    position: Number
    force: Shaped
    couple: Shaped = 0j


class Support(NamedTuple):
    position: Number
    active: Number = 1.0
    """0 in the lanes where it takes no radial load."""


class Segment(NamedTuple):
    end: Number
    """The first segment has no start and the last no end: they reach as far as the loads do."""
    rigidity: Number


def largest(values: Iterable[Shaped]) -> Shaped:
    """Lane by lane; 0 of nothing."""
    least: Number = FALSE
    return reduce(greater, values, least)


def outer_supports(supports: Sequence[Support]) -> tuple[Shaped, Shaped]:
    first = reduce(lesser, [where(s.active == 0, _FAR, s.position) for s in supports])
    last = reduce(greater, [where(s.active == 0, -_FAR, s.position) for s in supports])
    return first, last


def coincide(supports: Sequence[Support]) -> Mask:
    """Where two supports stand in one place, so that statics cannot tell what each of them carries."""
    reach = TOLERANCE * largest(abs(support.position) for support in supports)
    found: Mask = np.False_
    for index, a in enumerate(supports):
        for b in supports[:index]:
            found = found | ((abs(a.position - b.position) <= reach) & (a.active * b.active == 1))
    return found


def reactions(loads: Sequence[Load], supports: Sequence[Support], segments: Sequence[Segment]) -> list[Shaped]:
    """The force of each support on the beam. Two supports need no segments, and more need only their ratios."""
    first, last = outer_supports(supports)
    stable = (sum(support.active for support in supports) >= 2) & np.logical_not(coincide(supports))
    span = where(stable, last - first, NAN)
    force = sum((load.force for load in loads), _NO_FORCE)
    moment = sum((load.force * (last - load.position) + load.couple for load in loads), _NO_FORCE)
    if len(supports) == 2:
        at_first = -moment / span
        found = [where(s.position == first, at_first, -force - at_first) for s in supports]
    else:
        found = _redundant_reactions(loads, supports, segments, force, moment, last, span)
    noise = TOLERANCE * largest(abs(load.force) + abs(load.couple) / span for load in loads)
    return [where(abs(reaction) <= noise, _NO_FORCE, reaction[()]) for reaction in found]


def _redundant_reactions(
    loads: Sequence[Load],
    supports: Sequence[Support],
    segments: Sequence[Segment],
    force: Shaped,
    moment: Shaped,
    last: Shaped,
    span: Shaped,
) -> list[Shaped]:
    """Solve for the reactions and a rigid-body motion: no deflection at any support, and equilibrium."""
    scale = segments[0].rigidity / span**3
    rows: list[list[Shaped]] = []
    for support in supports:
        x = support.position
        flexibility = [_free_deflection([Load(other.position, 1.0)], segments, x).real * scale for other in supports]
        held = [*flexibility, 1.0, (last - x) / span, -_free_deflection(loads, segments, x) * scale]
        free = [*(float(other is support) for other in supports), 0.0, 0.0, 0.0]
        rows.append([support.active * a + (1 - support.active) * b for a, b in zip(held, free, strict=True)])
    rows.append([*(1.0 for _ in supports), 0.0, 0.0, -force])
    rows.append([*((last - support.position) / span for support in supports), 0.0, 0.0, -moment / span])

    cells = np.stack(np.broadcast_arrays(*(cell for row in rows for cell in row)), axis=-1)
    system = cells.reshape(*cells.shape[:-1], len(rows), len(rows) + 1)
    solvable = np.isfinite(system).all(axis=(-2, -1), keepdims=True)
    system = np.where(solvable, system, np.eye(len(rows), len(rows) + 1))
    solution = np.where(solvable, np.linalg.solve(system[..., :-1], system[..., -1:]), np.nan)
    return [solution[..., index, 0] for index in range(len(supports))]


def _influence(position: Number, segments: Sequence[Segment], z: Shaped) -> tuple[Shaped, Shaped, Shaped]:
    """The integrals of 1, s and s² over EI, from a load's position to z, with s measured from the load."""
    reach = greater(z - position, FALSE)
    constant = reach / segments[-1].rigidity
    linear = constant * reach
    square = linear * reach
    for segment, following in pairwise(segments):  # up to each step, the beam is that much more flexible than after it
        end = lesser(greater(segment.end - position, FALSE), reach)
        weight = end * (1 / segment.rigidity - 1 / following.rigidity)
        constant = constant + weight
        linear = linear + (weight := weight * end)
        square = square + weight * end
    return constant, linear / 2, square / 3


def _free_slope(loads: Sequence[Load], segments: Sequence[Segment], z: Shaped) -> Shaped:
    """Of a beam that is level and unmoved before its first load."""
    slope: Shaped = np.complex128(0)
    for load in loads:
        constant, linear, _ = _influence(load.position, segments, z)
        slope = slope + load.force * linear + load.couple * constant
    return slope


def _free_deflection(loads: Sequence[Load], segments: Sequence[Segment], z: Shaped) -> Shaped:
    """Of a beam that is level and unmoved before its first load."""
    deflection: Shaped = np.complex128(0)
    for load in loads:
        constant, linear, square = _influence(load.position, segments, z)
        arm = z - load.position
        deflection = deflection + load.force * (arm * linear - square) + load.couple * (arm * constant - linear)
    return deflection


def bending_moment(loads: Sequence[Load], z: Shaped, past: bool = False) -> Shaped:
    """The moment just before z or, with `past`, just after it. The loads include the reactions."""
    moment: Shaped = _NO_FORCE
    for load in loads:
        arm = z - load.position
        behind = arm >= 0 if past else arm > 0
        if isinstance(behind, np.bool_):  # NumPy is slow to multiply by a single truth value
            behind = TRUE if behind else FALSE
        moment = moment + load.force * greater(arm, FALSE) + load.couple * behind
    return moment


class InternalLoad:
    """The size of a load inside a beam. It is convex between point loads, so it peaks at one of them or at an end."""

    def __init__(self, positions: Sequence[Shaped], size_at: Callable[[Shaped, bool], Shaped]) -> None:
        self._size_at = size_at
        self._peaks = [(z, greater(size_at(z, False), size_at(z, True))) for z in positions]
        self._noise = TOLERANCE * largest(size for _, size in self._peaks)

    def largest_between(self, start: Shaped, end: Shaped) -> Shaped:
        """At a jump the worse side counts."""
        sizes = [self._size_at(z, False) for z in ([start] if start is end else [start, end])]
        for z, size in self._peaks:
            slack = TOLERANCE * abs(z)
            inside = (start - slack <= z) & (z <= end + slack)
            if anywhere(inside):
                sizes.append(size * inside if isinstance(inside, np.ndarray) else size)
        found = largest(sizes)
        return found * (found > self._noise)


def moments(loads: Sequence[Load]) -> InternalLoad:
    """The resultant bending moment. The loads include the reactions."""
    return InternalLoad([load.position for load in loads], lambda z, past: abs(bending_moment(loads, z, past)))


def axial_forces(thrusts: Sequence[tuple[Number, Number]]) -> InternalLoad:
    """Tension or compression, from (position, thrust) pairs.

    Thrusts that do not balance are summed from either end of the beam, and the larger sum counts.
    """
    total = sum((thrust for _, thrust in thrusts), np.float64(0))
    acting = [(position, f) for position, f in thrusts if anywhere(f + 0 * position != 0)] or thrusts[:1]

    def size_at(z: Shaped, past: bool) -> Shaped:
        before: Shaped = sum((f * np.heaviside(z - position, float(past)) for position, f in acting), np.float64(0))
        return greater(abs(before), abs(total - before))

    return InternalLoad([position for position, _ in thrusts], size_at)


@dataclass(frozen=True)
class ElasticLine:
    """The bent shape of a beam whose loads include the reactions of its supports."""

    loads: Sequence[Load]
    supports: Sequence[Support]
    segments: Sequence[Segment]

    @cached_property
    def _chord(self) -> tuple[Shaped, Shaped, Shaped]:
        """The line through the outer supports: a position, the deflection there, and the slope."""
        first, last = outer_supports(self.supports)
        near, far = (_free_deflection(self.loads, self.segments, z) for z in (first, last))
        return first, near, (far - near) / (last - first)

    def slope(self, z: Shaped) -> Shaped:
        return _free_slope(self.loads, self.segments, z) - self._chord[2]

    def deflection(self, z: Shaped) -> Shaped:
        origin, offset, tilt = self._chord
        return _free_deflection(self.loads, self.segments, z) - offset - tilt * (z - origin)

    def largest_deflection(self, length: Number) -> Shaped:
        """Over evenly spaced points from 0 to `length`, taken in batches that keep the arrays small."""
        lanes = np.broadcast(length, self._chord[2])
        shares = np.linspace(0, 1, SAMPLES + 1).reshape(-1, *(1,) * lanes.ndim)
        batches = np.array_split(shares, min(len(shares), 1 + lanes.size * len(shares) // 50_000))
        return largest(abs(self.deflection(batch * length)).max(axis=0) for batch in batches)
