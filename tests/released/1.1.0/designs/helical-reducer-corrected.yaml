# helical-reducer.yaml with its faults put right; docs/walkthrough.md tells how. The duty, the standards and the limits
# are the same. It is an example of a design that complies, not one that has been built.
# Bearing data are Schaeffler's, as the tables of github.com/pepijndeboever/lagerberekeningprogramma list them.
format: 1
name: Two-stage helical reducer, 44.6 kW, corrected
standards: [iso-6336@2006, iso-281@2007, iso-76, une-17102, key-strength, shaft-fatigue, shaft-stiffness, gear-lubrication, iso-286]

defaults:
  gear_pairs:
    normal_module: 3 mm
    pressure_angle: 20 deg
    helix_angle: 15 deg
    material: 16MnCr5
    accuracy_grade: 5
    roughness_rz: 1.4 µm
    root_roughness_rz: 10 µm
    lubricant: gear_oil
    required_life: 10000 h
    min_width_ratio: 0.5
    application_factor: 1.35
    iso-6336: {S_Hmin: 1.118, S_Fmin: 1.25}
  shafts:
    material: 20MnCr5
    surface: machined
    fillet_radius: 2 mm
    reliability: 95 %
    min_safety: 2
    application_factor: 1     # the safety of 2 is meant to cover shocks
    shaft-fatigue: {criterion: soderberg_tresca}
    shaft-stiffness: {max_twist_rate: 1.5 deg/m, max_gear_deflection: 0.1 mm, max_gear_slope: 0.03 rad}
  bearings: {type: tapered_roller, required_life: 10000 h, reliability: 98 %, lubricant: gear_oil, cleanliness: normal_cleanliness}
  keys: {form: A, material: C35E, hub_material: 16MnCr5, min_safety: 1}

materials:
  16MnCr5:
    treatment: case_hardened
    elastic_modulus: 2.1e11 N/m^2
    poisson_ratio: 0.28
    tensile_strength: 8e8 N/m^2
    yield_strength: 5.9e8 N/m^2
    contact_fatigue_limit: 1500 N/mm^2
    bending_fatigue_limit: 461 N/mm^2
  20MnCr5:
    treatment: case_hardened
    elastic_modulus: 2.1e11 N/m^2
    shear_modulus: 8.1e10 N/m^2
    tensile_strength: 11e8 N/m^2
    yield_strength: 7.5e8 N/m^2
  C35E:
    tensile_strength: 7e8 N/m^2
    yield_strength: 5.8e8 N/m^2

lubricants:
  gear_oil: {grade: ISO VG 680, viscosity_index: 200, temperature: 40 degC}

drives:
  motor:
    power: 44612.055 W
    speed: 1400 rpm
    rotation: clockwise
    input: {shaft: input, position: 22 mm}
    output: {shaft: output, position: 221 mm}
    required_ratio: 5.82
    ratio_tolerance: 2 %
    stated: {torque: 304.296 N*m, ratio: 5.84, output_speed: 239.83 rpm, output_torque: 1776 N*m}

gear_pairs:
  stage_1:
    face_width: 44 mm
    direction: 0 deg
    pinion: {teeth: 22, hand: left, shaft: input, position: 136.5 mm}
    wheel: {teeth: 53, hand: right, shaft: intermediate, position: 57.5 mm}
    stated: {centre_distance: 116.47 mm, tangential_force: 8907 N}
  stage_2:
    face_width: 63 mm
    direction: 180 deg
    pinion: {teeth: 26, profile_shift: 0.2, hand: right, shaft: intermediate, position: 188.5 mm}
    wheel: {teeth: 63, profile_shift: -0.2, hand: left, shaft: output, position: 72 mm}
    iso-6336: {helix_modification: helix_correction_and_crowning}
    stated: {centre_distance: 138.21 mm, tangential_force: 18156 N}

shafts:
  input:
    segments:
      - {length: 158.5 mm, diameter: 35 mm}
      - {length: 5 mm, diameter: 50 mm}
      - {length: 28 mm, diameter: 25 mm}
  intermediate:
    segments:
      - {length: 29 mm, diameter: 35 mm}
      - {length: 1 mm, diameter: 65 mm}
      - {length: 230 mm, diameter: 50 mm}
  output:
    segments:
      - {length: 29 mm, diameter: 30 mm}
      - {length: 3 mm, diameter: 65 mm}
      - {length: 5 mm, diameter: 85 mm}
      - {length: 225 mm, diameter: 65 mm}

bearings:
  B1: {designation: 32207-XL, bore: 35 mm, outside_diameter: 72 mm, shaft: input, position: 89.5 mm, takes_axial: toward_start,
       dynamic_rating: 84 kN, static_rating: 85 kN, fatigue_limit: 13.4 kN, e: 0.37, Y: 1.6, Y0: 0.88}
  B2: {designation: 32305-A, bore: 25 mm, outside_diameter: 62 mm, shaft: input, position: 174 mm, takes_axial: toward_end,
       dynamic_rating: 62 kN, static_rating: 66 kN, fatigue_limit: 7.8 kN, e: 0.3, Y: 2, Y0: 1.1}
  B3: {designation: 33207-XL, bore: 35 mm, outside_diameter: 72 mm, shaft: intermediate, position: 20.5 mm, takes_axial: toward_start,
       dynamic_rating: 103 kN, static_rating: 105 kN, fatigue_limit: 16.8 kN, e: 0.35, Y: 1.7, Y0: 0.93}
  B4: {designation: 32210-XL, bore: 50 mm, outside_diameter: 90 mm, shaft: intermediate, position: 236.5 mm, takes_axial: toward_end,
       dynamic_rating: 104 kN, static_rating: 110 kN, fatigue_limit: 17.3 kN, e: 0.42, Y: 1.43, Y0: 0.79}
  B5: {designation: 32306-A, bore: 30 mm, outside_diameter: 72 mm, shaft: output, position: 20 mm, takes_axial: toward_start,
       dynamic_rating: 80 kN, static_rating: 89 kN, fatigue_limit: 10.8 kN, e: 0.32, Y: 1.9, Y0: 1.05}
  B6: {designation: "33113", bore: 65 mm, outside_diameter: 110 mm, shaft: output, position: 119 mm, takes_axial: toward_end,
       dynamic_rating: 149 kN, static_rating: 225 kN, fatigue_limit: 28.5 kN, e: 0.39, Y: 1.55, Y0: 0.85}

keys:
  pinion_1: {shaft: input, position: 136.5 mm, width: 10 mm, height: 8 mm, length: 40 mm, shaft_depth: 5 mm, hub_depth: 3.3 mm, hub_length: 44 mm}
  wheel_1: {shaft: intermediate, position: 57.5 mm, width: 14 mm, height: 9 mm, length: 40 mm, shaft_depth: 5.5 mm, hub_depth: 3.8 mm, hub_length: 44 mm}
  pinion_2: {shaft: intermediate, position: 188.5 mm, width: 14 mm, height: 9 mm, length: 56 mm, shaft_depth: 5.5 mm, hub_depth: 3.8 mm, hub_length: 63 mm}
  wheel_2: {shaft: output, position: 72 mm, width: 18 mm, height: 11 mm, length: 56 mm, shaft_depth: 7 mm, hub_depth: 4.4 mm, hub_length: 63 mm}
  input_coupling: {shaft: input, position: 22 mm, width: 10 mm, height: 8 mm, length: 40 mm, shaft_depth: 5 mm, hub_depth: 3.3 mm, hub_length: 44 mm}
  output_coupling: {shaft: output, position: 221 mm, width: 18 mm, height: 11 mm, length: 56 mm, shaft_depth: 7 mm, hub_depth: 4.4 mm, hub_length: 80 mm}

fits:
  pinion_1_seat: {diameter: 35 mm, hole_class: H7, shaft_class: k5, required_type: transition}
