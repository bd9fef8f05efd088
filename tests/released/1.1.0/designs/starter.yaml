# A two-stage helical reducer to start from. Every figure is a sample: replace each with your own, in any common unit,
# and run 'checker check' on this file. 'checker new gearbox' shows the other fields that a gearbox can have.
format: 1
name: Two-stage reducer
decimal: point
standards: [iso-6336@2019, iso-281@2007, iso-76@2006, din-6885@2021, din-6892@2012, shaft-fatigue]

drives:                               # The load is given once, and followed to every part.
  motor:
    power: 5.5 kW
    speed: 1450 rpm
    rotation: clockwise               # at the input, looking along its shaft from position 0
    peak_factor: 2                    # starting torque over nominal torque
    required_ratio: 12.5
    ratio_tolerance: 3 %
    input: {shaft: input, position: 30 mm}
    output: {shaft: output, position: 235 mm}

defaults:                             # What all components of a section have, unless they say otherwise.
  gear_pairs:
    helix_angle: 12 deg
    direction: 0 deg                  # from the pinion's axis to the wheel's: the three shafts lie in a row
    material: steel
    accuracy_grade: 6
    roughness_rz: 4 µm
    root_roughness_rz: 10 µm
    lubricant: oil
    application_factor: 1.25          # for the shocks of the motor and the driven machine
    required_life: 20000 h
    iso-6336: {S_Hmin: 1.1, S_Fmin: 1.4}
  shafts: {material: steel, surface: machined, fillet_radius: 1 mm, reliability: 99 %, min_safety: 1.5,
           shaft-fatigue.criterion: goodman}
  bearings: {required_life: 20000 h, lubricant: oil, cleanliness: normal_cleanliness, takes_axial: none, f0: 13}
  keys: {material: key_steel}

materials:                            # A grade gives the strengths.
  steel: {grade: 18CrNiMo7-6, treatment: case_hardened, quality: MQ, hardness: 60 HRC, core_hardness: 38 HRC}
  key_steel: {grade: C45}
lubricants:
  oil: {grade: ISO VG 320, viscosity_index: 95, temperature: 60 degC}

gear_pairs:                           # A position is that of a part's middle, from the start of its shaft.
  stage_1:
    normal_module: 2 mm
    face_width: 34 mm
    pinion: {teeth: 21, hand: left, shaft: input, position: 120 mm, connection: integral}
    wheel: {teeth: 74, shaft: middle, position: 44 mm}
  stage_2:
    normal_module: 3 mm
    face_width: 54 mm
    pinion: {teeth: 20, hand: right, shaft: middle, position: 100 mm, connection: integral}
    wheel: {teeth: 71, shaft: output, position: 100 mm}

shafts:                               # Segments follow one another from position 0.
  input:
    segments: [{length: 60 mm, diameter: 28 mm}, {length: 36 mm, diameter: 30 mm}, {length: 120 mm, diameter: 36 mm},
               {length: 20 mm, diameter: 30 mm}]
  middle:
    segments: [{length: 23 mm, diameter: 35 mm}, {length: 39 mm, diameter: 42 mm}, {length: 76 mm, diameter: 50 mm},
               {length: 23 mm, diameter: 35 mm}]
  output:
    segments: [{length: 23 mm, diameter: 55 mm}, {length: 49 mm, diameter: 68 mm}, {length: 60 mm, diameter: 60 mm},
               {length: 58 mm, diameter: 55 mm}, {length: 90 mm, diameter: 50 mm}]

bearings:                             # A designation gives the type and sizes. Ratings come from the maker's catalogue.
  A1: {designation: 6206, dynamic_rating: 20 kN, static_rating: 11 kN, shaft: input, position: 87 mm}
  A2: {designation: 6206, dynamic_rating: 20 kN, static_rating: 11 kN, shaft: input, position: 225 mm, takes_axial: both}
  B1: {designation: 6307, dynamic_rating: 35 kN, static_rating: 19 kN, shaft: middle, position: 11 mm, takes_axial: both}
  B2: {designation: 6307, dynamic_rating: 35 kN, static_rating: 19 kN, shaft: middle, position: 149 mm}
  C1: {designation: 6211, dynamic_rating: 46 kN, static_rating: 29 kN, shaft: output, position: 11 mm, takes_axial: both}
  C2: {designation: 6211, dynamic_rating: 46 kN, static_rating: 29 kN, shaft: output, position: 149 mm}

keys:
  input: {designation: A 8x7x45, shaft: input, position: 30 mm, hub_material: key_steel}
  wheel_1: {designation: A 12x8x32, shaft: middle, position: 44 mm}
  wheel_2: {designation: A 18x11x50, shaft: output, position: 100 mm}
  output: {designation: A 14x9x80, shaft: output, position: 235 mm, hub_material: key_steel}
