"""Everything of a design that takes room, as cylinders on placed axes."""

from collections.abc import Iterator
from dataclasses import field
from typing import Literal

import numpy as np

from checker.expressions.numbers import Mask, Number, anywhere, where
from checker.expressions.procedures import Reader
from checker.gearbox.bodies.cylinders import Cylinder
from checker.gearbox.bodies.scene import Scene, orbits
from checker.gearbox.bodies.seats import outline_of
from checker.gearbox.bodies.space import Place, or_zero
from checker.records import entity

Sort = Literal["keyway", "groove", "body", "segment"]


@entity
class Solid:
    site: Reader
    sort: Sort
    axis: str
    place: Place
    likely: Cylinder
    readings: tuple[Cylinder, Cylinder] | None = None
    """Where its length or middle is in doubt: the least that it fills, on either reading of its position."""
    ring: Mask = np.False_
    """It stands clear of its shaft, and other parts may lie inside it."""
    stages: dict[str, Mask] = field(default_factory=dict)
    """Those that it is a part of. An idler is in two."""


def solids_of(scene: Scene) -> list[Solid]:
    """A collision is told on the one that comes first here."""
    shafts = scene.shafts.values()
    bodies = {body.address: (body, shaft) for shaft in shafts for body in shaft.members("bodies")}
    cuts = [cut for shaft in shafts for cut in _cuts(shaft, scene.places[shaft.address])]
    parts = []
    for stage in scene.stages.values():
        for part in (each for each in stage.parts() if each.address in scene.axes):
            shaft = bodies.pop(part.address, (None, None))[1]
            axis = scene.axes[part.address]
            if axis in scene.places:
                parts.append(_body(part, axis, scene.places[axis], shaft if axis != part.address else None))
                parts[-1].stages[stage.address] = np.True_
    others = [_body(body, shaft.address, scene.places[shaft.address], shaft) for body, shaft in bodies.values()]
    segments = [each for shaft in shafts for each in _segments(shaft, scene.places[shaft.address])]
    return cuts + parts + others + segments


def _cuts(shaft: Reader, place: Place) -> Iterator[Solid]:
    cuts: list[tuple[Sort, Reader, Number]] = [("keyway", key, key.number("length")) for key in shaft.members("keys")]
    # A groove is wider than its ring, and the play may lie under the part that the ring holds.
    cuts += [("groove", ring, or_zero(ring.number("thickness"))) for ring in shaft.members("retaining_rings")]
    for sort, site, length in cuts:
        position, half = site.number("position"), length / 2
        cut = Cylinder(place.pose, position - half, position + half, 0.0)
        yield Solid(site, sort, shaft.address, place, cut)


def _segments(shaft: Reader, place: Place) -> Iterator[Solid]:
    for site in shaft.members("segments"):
        start, end, diameter, bore = map(site.number, ("start", "end", "diameter", "bore"))
        segment = Cylinder(place.pose, start, end, diameter / 2, bore / 2)
        yield Solid(site, "segment", shaft.address, place, segment)


def _body(site: Reader, axis: str, place: Place, shaft: Reader | None) -> Solid:
    """A cone counts as the cylinder within it, and planets as the ring that they sweep."""
    middle, half = site.number("body_middle"), site.number("body_length") / 2
    radius = (site.number("body_diameter") - np.abs(or_zero(site.number("body_taper")))) / 2
    hollow = or_zero(site.number("body_bore")) / 2
    if orbits(site):
        orbit = site.number("body_orbit")
        radius, hollow = orbit + radius, orbit - radius
    ring = np.greater(hollow, 0)
    if shaft and (outline := outline_of(shaft)):
        hollow = np.maximum(hollow, or_zero(outline.diameter_at(middle)) / 2)
    radius = where(site.number("has_body") == 1, radius, np.nan)
    likely = Cylinder(place.pose, middle - half, middle + half, radius, hollow)
    readings = None
    if anywhere(np.isfinite(least := site.number("least_length") / 2)):
        position, other = site.number("position"), site.number("other_middle")
        least, other = where(np.isnan(least), half, least), where(np.isnan(other), position, other)
        first, second = (likely._replace(start=x - least, end=x + least) for x in (position, other))
        readings = first, second
    return Solid(site, "body", axis, place, likely, readings, ring)
