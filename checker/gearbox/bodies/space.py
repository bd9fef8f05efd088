"""Where each axis lies, from the stages that join them. Any number may be an array of variants."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from heapq import heappop, heappush
from typing import Any, NamedTuple

import numpy as np

from checker.expressions.numbers import Mask, Number, anywhere, where
from checker.records import entity

Vector = tuple[Number, Number, Number]
Axes = tuple[Vector, Vector, Vector]
UPRIGHT: Axes = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
"""To the left, upward, and toward rising positions."""


def dot(a: Vector, b: Vector) -> Number:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def moved(point: Vector, along: Vector, by: Number = 1.0) -> Vector:
    return point[0] + by * along[0], point[1] + by * along[1], point[2] + by * along[2]


def or_zero(x: Number) -> Number:
    filled: Number = where(x != x, 0.0, x)
    return filled


def _rotated(vector: Vector, about: Vector, angle: Number) -> Vector:
    cos = np.cos(angle)
    kept = moved((vector[0] * cos, vector[1] * cos, vector[2] * cos), about, dot(about, vector) * (1 - cos))
    return moved(kept, cross(about, vector), np.sin(angle))


def _in(axes: Axes, vector: Vector) -> Vector:
    """A vector that is given in these axes, in those that they are given in."""
    if axes is UPRIGHT:
        return vector
    return moved(moved(moved((0.0, 0.0, 0.0), axes[0], vector[0]), axes[1], vector[1]), axes[2], vector[2])


class Pose(NamedTuple):
    """The start of a shaft, and its own axes."""

    origin: Vector = (0.0, 0.0, 0.0)
    axes: Axes = UPRIGHT

    def at(self, position: Number) -> Vector:
        return moved(self.origin, self.axes[2], position)

    def then(self, other: "Pose") -> "Pose":
        x, y, z = other.axes
        axes = self.axes if other.axes is UPRIGHT else (_in(self.axes, x), _in(self.axes, y), _in(self.axes, z))
        return Pose(moved(self.origin, _in(self.axes, other.origin)), axes)

    def inverse(self) -> "Pose":
        x, y, z = self.axes
        axes = UPRIGHT if self.axes is UPRIGHT else ((x[0], y[0], z[0]), (x[1], y[1], z[1]), (x[2], y[2], z[2]))
        return Pose(_in(axes, moved((0.0, 0.0, 0.0), self.origin, -1.0)), axes)

    def split(self, point: Vector) -> tuple[Number, Number]:
        """A point's position along the shaft, and its distance from the axis."""
        away = moved(point, self.origin, -1.0)
        x, y, z = away if self.axes is UPRIGHT else (dot(away, axis) for axis in self.axes)
        return z, np.sqrt(x * x + y * y)


@entity
class Link:
    """How a stage sets a second axis against a first."""

    stage: str
    first: str
    second: str
    pose: Pose
    """Of the second, in the axes of the first."""
    position: Number
    """Of the stage's part on the second axis."""
    across: Number
    whole: Mask
    """Where no figure of it is missing."""
    known: Mask
    """Where, but for the direction, none is assumed either."""
    aimed: bool
    """The direction is given, or does not matter."""


def link(
    stage: str, axes: tuple[str, str], positions: tuple[Number, Number], number: Callable[[str], Number], aimed: bool
) -> Link:
    """`number` reads a value of the stage, and `aimed` tells whether the design gives its direction."""
    across, along, tilt, twist = map(number, ("offset_across", "offset_along", "tilt", "twist"))
    whole = np.isfinite(across + along + tilt + twist + positions[0] + positions[1])
    across, along, tilt, twist, start, end = map(or_zero, (across, along, tilt, twist, *positions))
    direction = or_zero(number("direction")) if anywhere(across != 0) else 0.0
    toward: Vector = (np.cos(direction), np.sin(direction), 0.0)
    turned = UPRIGHT
    if anywhere((tilt != 0) | (twist != 0)):
        hinge = cross(UPRIGHT[2], toward)
        x, y, z = (_rotated(_rotated(axis, toward, twist), hinge, tilt) for axis in UPRIGHT)
        turned = x, y, z
    middle = (across * toward[0], across * toward[1], start + along)
    pose = Pose(moved(middle, turned[2], -end), turned)
    known = whole & (number("offset_known") == 1)
    return Link(stage, *axes, pose, end, across, whole, known, aimed or not anywhere(across != 0))


@entity
class Place:
    pose: Pose
    root: str
    """The first of all the axes that are joined to this one."""
    group: Any
    """A number that it shares with the axes against which its place can be worked out."""
    rigid: Any
    """Likewise, where that rests on no assumption."""
    parent: "Place | None" = None
    link: Link | None = None

    def is_certain_against(self, other: "Place") -> Mask:
        """Between the two shafts of one stage the direction does not matter."""
        child = self if self.parent is other else other if other.parent is self else None
        certain: Mask = child.link.known if child and child.link else self.rigid == other.rigid
        return certain


def place(axes: Iterable[str], links: Iterable[Link]) -> dict[str, Place]:
    """Each axis is reached by the surest links. One that closes a loop is left over."""
    meeting: dict[str, list[tuple[int, int, Link]]] = defaultdict(list)
    for order, each in enumerate(links):
        doubt = 2 if not anywhere(each.whole) else int(not (each.aimed and anywhere(each.known)))
        for axis in (each.first, each.second):
            meeting[axis].append((doubt, order, each))
    places: dict[str, Place] = {}
    for root in (axis for axis in axes if axis not in places):
        places[root] = Place(Pose(), root, len(places), len(places))
        waiting = sorted(meeting[root], key=lambda entry: entry[:2])
        while waiting:
            each = heappop(waiting)[2]
            if each.first in places and each.second in places:
                continue
            forward = each.first in places
            parent, new = (places[each.first], each.second) if forward else (places[each.second], each.first)
            pose = parent.pose.then(each.pose if forward else each.pose.inverse())
            group = where(each.whole, parent.group, len(places))
            rigid = where(each.known & each.aimed, parent.rigid, len(places))
            places[new] = Place(pose, root, group, rigid, parent, each)
            for entry in meeting[new]:
                heappush(waiting, entry)
    return places
