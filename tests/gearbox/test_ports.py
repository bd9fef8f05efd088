"""The solver on trains of every kind of stage. What must hold comes from statics, not from the solver."""

import re
from pathlib import Path

import numpy as np
import pytest

from checker.api import check
from checker.designs.loading import load_design
from checker.evaluation import lanes
from checker.evaluation.evaluator import Evaluator, evaluating
from checker.library import open_library
from tests.gearbox.mixed_trains import EPICYCLICS, dual_clutch, mixed_train

RPM = np.pi / 30
LOADS = ("speed", "torque", "driving", "rotation", "force_x", "force_y", "thrust", "radial_load", "output_torque")


@pytest.fixture(autouse=True)
def any_torque(monkeypatch):
    """A design cannot give its drive a negative torque, but a lane may hold one."""
    monkeypatch.setattr(lanes, "plausible", lambda quantity, data: np.isfinite(data))


class Solved:
    def __init__(self, design, varied=None):
        self.design = design
        inputs = {address: design.locate(address) for address in varied or {}}
        self.evaluator = Evaluator(design, {c.inputs[q.key]: varied[address] for address, (c, q) in inputs.items()})

    def __call__(self, component, name):
        with evaluating(self.design):
            return self.evaluator.value(self.design.components.get(component, component), name).data

    def vector(self, part, name="force"):
        return np.array([self(part, f"{name}_x"), self(part, f"{name}_y"), self(part, "thrust") * (name == "force")])

    def spin(self, part):
        """1 if it turns clockwise, which is about its own +z."""
        return 2 * self(self.evaluator.by_code[self(part, "shaft")], "clockwise") - 1

    def stages(self):
        return [each for each in self.design.components.values() if each.shape.role == "transmission"]


def loaded(design):
    return load_design(design, open_library())


@pytest.mark.parametrize("seed", range(8))
def test_power_balances_and_every_shaft_is_in_equilibrium(seed):
    design = loaded(mixed_train(seed))
    for torque in (100.0, -100.0):
        of = Solved(design, {"drives.m.torque": np.float64(torque)})
        lost = 0
        for stage in of.stages():
            entering, leaving = sorted(stage.members["ports"], key=lambda port: -of(port, "driving"))
            assert (of(entering, "driving"), of(leaving, "driving")) == (1, 0)
            assert of(leaving, "power") == pytest.approx(of(stage, "efficiency") * of(entering, "power"))
            lost += of(entering, "power") - of(leaving, "power")
        *given, rest = design.by_kind["drives.outputs"]
        taken = {output: of(output, "torque") for output in given} | {rest: np.sign(torque) * of(rest, "torque")}
        assert sum(t * of(output, "speed") for output, t in taken.items()) + lost == pytest.approx(torque * 1500 * RPM)

        for shaft in design.by_kind["shafts"]:
            torques = [of(port, "torque") * (2 * of(port, "driving") - 1) for port in shaft.members["ports"]]
            torques += [taken[output] for output in shaft.members["outputs"]] + [-torque * (shaft.id == "s0")]
            assert sum(torques) == pytest.approx(0, abs=1e-6)
            ports = [port for port in shaft.members["ports"] if of(port, "pushes")]
            acting = ports + shaft.members["bearings"]
            assert sum(of.vector(each) for each in acting) == pytest.approx(np.zeros(3), abs=1e-5)
            moment = sum(of.vector(each)[:2] * of(each, "position") for each in acting)
            assert moment == pytest.approx(sum((of.vector(p, "couple")[:2] for p in ports), np.zeros(2)), abs=1e-5)


def wheel_axes(of, pair, type_):
    """The wheel's x, y and z in the pinion's axes, and the direction from each gear's axis to the mesh."""
    pinion, wheel = pair.members["ports"]
    angle = of(pair, "direction")
    z, u = np.array([0, 0, 1.0]), np.array([np.cos(angle), np.sin(angle), 0])
    if type_ in ("external", "internal"):
        return np.eye(3), (u if type_ == "external" else -u), -u
    if type_ == "worm":
        z2, u2 = np.cross(u, z) * (1 if pair.inputs["wheel_positions"].text == "to_left" else -1), u
    else:
        a1, a2 = (1 if gear.inputs["apex"].text == "toward_end" else -1 for gear in (pinion, wheel))
        between = of(pair, "shaft_angle")
        z2 = a2 * (a1 * z * np.cos(between) - u * np.sin(between))
        u2 = u * np.cos(between) + a1 * z * np.sin(between)
    v2 = np.cross(z2, u2)
    x2, y2 = u2 * np.cos(angle) - v2 * np.sin(angle), u2 * np.sin(angle) + v2 * np.cos(angle)
    return np.array([x2, y2, z2]).T, u, -u2


@pytest.mark.parametrize("type_", ["external", "internal", "bevel", "worm"])
@pytest.mark.parametrize("seed", range(4))
def test_in_one_frame_mating_gears_push_each_other_equally_and_their_teeth_stay_in_touch(type_, seed):
    design = loaded(mixed_train(seed, [type_]))
    for torque in (100.0, -100.0):
        of = Solved(design, {"drives.m.torque": np.float64(torque)})
        (pair,) = of.stages()
        axes, *to_mesh = wheel_axes(of, pair, type_)
        forces, velocities = [], []
        for gear, frame, toward in zip(pair.members["ports"], (np.eye(3), axes), to_mesh, strict=True):
            radius = toward * of(gear, "working_pitch_diameter") / 2
            forces.append(frame @ of.vector(gear))
            velocities.append(np.cross(frame[:, 2] * of.spin(gear) * of(gear, "speed"), radius))
            assert np.sign(forces[-1] @ velocities[-1]) == 1 - 2 * of(gear, "driving")
        assert forces[0] == pytest.approx(-forces[1], abs=1e-6)
        if type_ == "worm":  # they slide along the thread
            hand = 1 if pair.parts["pinion"].inputs["hand"].text == "right" else -1
            thread = np.cross([0, 0, 1], to_mesh[0]) + np.array([0, 0, hand * np.tan(of(pair, "lead_angle"))])
            assert np.cross(velocities[0] - velocities[1], thread) == pytest.approx(np.zeros(3), abs=1e-9)
        else:
            assert velocities[0] == pytest.approx(velocities[1])


def assert_lanes_equal_single_checks(design, varied):
    together = Solved(design, varied)
    (count,) = {len(lanes) for lanes in varied.values()}
    wanted = [(each, name) for each in design.components.values() for name in LOADS if name in each.shape.quantities]
    for lane in range(count):
        alone = Solved(design, {address: lanes[lane] for address, lanes in varied.items()})
        for component, name in wanted:
            found = np.broadcast_to(together(component, name), count)[lane]
            assert np.isclose(found, alone(component, name), equal_nan=True), (component.address, name, lane)
    return together


@pytest.mark.parametrize("seed", range(3))
def test_lanes_that_drive_idle_coast_and_stand_equal_single_checks(seed):
    varied = {"drives.m.torque": np.array([100.0, 0, -60, 40]), "drives.m.speed": np.array([150.0, 100, 50, 0])}
    assert_lanes_equal_single_checks(loaded(mixed_train(seed)), varied)


def test_each_lane_may_engage_another_ratio():
    varied = {
        "gear_pairs.first.engaged": np.array([1.0, 0, 0, 1, 0]),
        "gear_pairs.second.engaged": np.array([0.0, 1, 0, 1, 1]),
        "drives.m.torque": np.array([100.0, 100, 0, 100, -100]),
    }
    of = assert_lanes_equal_single_checks(loaded(dual_clutch()), varied)
    nan = np.nan
    assert of("shafts.out", "speed") / RPM == pytest.approx([100, 400, 0, nan, 400], nan_ok=True)
    assert of("shafts.odd", "speed") / RPM == pytest.approx([400, 1600, 0, nan, 1600], nan_ok=True)
    assert of("shafts.even", "torque") == pytest.approx([0, 147, 0, nan, 150 / 0.98], nan_ok=True)
    assert of("shafts.out", "torque") == pytest.approx([1152.48, 288.12, 0, nan, 300 / 0.98**2], nan_ok=True)


def path_message(report):
    [result] = [r for r in report.results if r.rule == "assembly/load-path" and r.status != "pass"]
    assert result.status == "out_of_scope"
    return result.message


def test_two_engaged_ratios_and_none_are_named():
    both = check(dual_clutch(), set={"gear_pairs.second.engaged": "true"})
    assert "gear_pairs.first and gear_pairs.second are engaged together" in path_message(both)
    assert both.values["shafts.in.torque"].value == pytest.approx(100)
    neither = check(dual_clutch(), set={"gear_pairs.first.engaged": "false"})
    assert re.search("loose.*gear_pairs.first and gear_pairs.second not engaged", path_message(neither))


def test_a_closed_loop_leaves_only_its_own_torques_open_until_a_share_is_given():
    twin = {f"gear_pairs.{name}.shiftable": "false" for name in ("first", "second")}
    twin |= {"gear_pairs.second.engaged": "true", "gear_pairs.second.wheel.teeth": 90}
    twin |= {"gear_pairs.even_final.wheel.teeth": 100}
    report = check(dual_clutch(), set=twin)
    assert "the torque that circulates in a loop" in path_message(report)
    assert report.values["shafts.odd.speed"].value == pytest.approx(400)
    assert report.values["drives.m.output_torque"].value == pytest.approx(1200 * 0.98**2)
    assert "shafts.odd.torque" not in report.values

    shared = check(dual_clutch(), set={**twin, "gear_pairs.first.pinion.torque": "60 N*m"})
    assert shared.values["shafts.even.torque"].value == pytest.approx(40 * 3 * 0.98)
    assert not [
        r for r in shared.results if r.rule in ("assembly/load-path", "assembly/given-load") and r.status == "fail"
    ]


@pytest.fixture(scope="module")
def own_rules(tmp_path_factory):
    """The kind that the manual shows, and one with three ports."""
    manual = (Path(__file__).parents[2] / "docs" / "rule-language.md").read_text(encoding="utf-8")
    root = tmp_path_factory.mktemp("own")
    kinds = root / "rules" / "kinds"
    kinds.mkdir(parents=True)
    (kinds / "friction.yaml").write_text(
        re.search(r"kind: friction_drives.*?(?=```)", manual, re.S)[0], encoding="utf-8"
    )
    (kinds / "epicyclics.yaml").write_text(EPICYCLICS, encoding="utf-8")
    return [root]


def driven(shafts, **sections):
    ends = {"input": {"shaft": shafts[0]}, "output": {"shaft": shafts[-1]}}
    drive = {"torque": "10 N*m", "speed": "900 rpm", "rotation": "clockwise", **ends}
    return {"drives": {"m": drive}, "shafts": {shaft: {} for shaft in shafts}, **sections}


def test_a_user_adds_a_kind_of_stage_without_python(own_rules):
    rollers = {
        "first": {"diameter": "50 mm", "shaft": "a"},
        "second": {"diameter": "150 mm", "shaft": "b", "position": "25 mm"},
    }
    design = driven(
        "ab",
        friction_drives={"f": {"pressing_force": "900 N", "efficiency": 0.9, **rollers}},
        bearings={name: {"shaft": "b", "position": at} for name, at in (("near", "0 mm"), ("far", "100 mm"))},
    )
    values = check(design, rules=own_rules).values
    assert values["shafts.b.speed"].value == pytest.approx(300)
    assert values["shafts.b.rotation"].value == "counterclockwise"
    assert values["shafts.b.torque"].value == pytest.approx(27)
    assert values["bearings.near.radial_load"].value == pytest.approx(0.75 * np.hypot(900, 27 / 0.075))


def epicyclic(sun, ring, carrier, **fields):
    ends = [{"shaft": shaft} if shaft else {"held": True} for shaft in (sun, ring, carrier)]
    return {"basic_ratio": 2, **dict(zip(("sun", "ring", "carrier"), ends, strict=True)), **fields}


def test_a_held_port_takes_the_reaction(own_rules):
    values = check(driven("ab", epicyclics={"e": epicyclic("a", None, "b", efficiency=0.9)}), rules=own_rules).values
    assert values["shafts.b.speed"].value == pytest.approx(300)
    assert values["shafts.b.torque"].value == pytest.approx(27)
    assert values["epicyclics.e.ring.torque"].value == pytest.approx(17)


def test_stages_that_depend_on_each_other_are_solved_together(own_rules):
    """The low gear of a Simpson set: a ratio of 2 + 1/2, with the suns turning backward at twice the output's speed."""
    stages = {"front": epicyclic("suns", "in", "out"), "rear": epicyclic("suns", "out", None)}
    report = check(driven(["in", "suns", "out"], epicyclics=stages), rules=own_rules)
    assert report.values["shafts.out.speed"].value == pytest.approx(360)
    assert report.values["shafts.suns.speed"].value == pytest.approx(720)
    assert report.values["shafts.suns.rotation"].value == "counterclockwise"
    assert report.values["shafts.suns.torque"].value == pytest.approx(5)
    assert report.values["drives.m.output_torque"].value == pytest.approx(25)
    assert {r.status for r in report.results if r.rule == "assembly/load-path"} == {"pass"}


def test_a_differential_is_loose_in_speed_and_settled_in_torque(own_rules):
    report = check(driven("abc", epicyclics={"e": epicyclic("b", "c", "a")}), rules=own_rules)
    assert re.search("loose at epicyclics.e.*shafts.b and shafts.c", path_message(report))
    assert "shafts.c.speed" not in report.values
    assert report.values["shafts.c.torque"].value == pytest.approx(20 / 3)
