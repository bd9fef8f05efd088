from dataclasses import replace

from checker.records import entity, record


@record
class Point:
    x: int
    y: int = 0


@record
class Size:
    x: int
    y: int = 0


@entity
class Box:
    x: int


def test_records_are_equal_by_class_and_fields():
    assert {Point(1), Point(1, 0), replace(Point(1), y=2), Size(1)} == {Point(1), Point(1, 2), Size(1)}
    assert Point(1) != Size(1)


def test_an_entity_equals_only_itself():
    box = Box(1)
    assert [box == box, box == Box(1)] == [True, False]
