# An invented two-speed gearbox behind a V-belt, as for a small mixer. It shows a duty with two ratios, and has not been
# built. The bearings' ratings are round figures of the usual size, not a maker's.
format: 1
name: Two-speed gearbox behind a belt, 7.5 kW (invented)
standards: [iso-6336@2019, iso-281@2007, iso-76, din-6885, key-strength, iso-14, spline-strength, shaft-fatigue, shaft-stiffness, gear-lubrication]

defaults:
  gear_pairs:
    shiftable: true
    normal_module: 2.5 mm
    face_width: 30 mm
    direction: 0 deg
    efficiency: 0.98
    material: gear_steel
    accuracy_grade: 6
    roughness_rz: 3 µm
    root_roughness_rz: 10 µm
    lubricant: oil
    required_life: 10000 h
    iso-6336: {S_Hmin: 1.1, S_Fmin: 1.5}
  shafts:
    material: shaft_steel
    surface: ground
    fillet_radius: 1 mm
    reliability: 99 %
    min_safety: 1.5
    shaft-fatigue: {criterion: goodman}
    shaft-stiffness: {max_twist_rate: 1 deg/m, max_gear_deflection: 0.05 mm, max_gear_slope: 0.001 rad}
  bearings: {type: deep_groove_ball, required_life: 10000 h, lubricant: oil, cleanliness: normal_cleanliness}
  keys: {form: A, material: key_steel, min_safety: 1.2}
  splines: {designation: 8x46x50, length: 30 mm, hub_material: gear_steel, min_safety: 1.5}

materials:
  gear_steel: {treatment: case_hardened, contact_fatigue_limit: 1500 MPa, bending_fatigue_limit: 430 MPa, yield_strength: 700 MPa}
  shaft_steel: {treatment: through_hardened, yield_strength: 650 MPa, tensile_strength: 900 MPa}
  key_steel: {yield_strength: 340 MPa}
  pulley_steel: {yield_strength: 300 MPa}

lubricants:
  oil: {grade: ISO VG 460, viscosity_index: 95, temperature: 60 degC}

drives:
  motor:
    power: 7.5 kW
    speed: 1450 rpm
    rotation: clockwise
    peak_factor: 2                    # on starting, in either gear
    input: {shaft: motor, position: 165 mm}
    output: {shaft: output, position: 235 mm}
    duty:
      kneading: {time_share: 25 %, engaged: [low]}
      blending: {time_share: 15 %, engaged: [low], power: 5 kW}
      stirring: {time_share: 50 %, engaged: [high], power: 6 kW}
      empty: {time_share: 10 %, engaged: [high], power: 0 kW}

belts:
  belt:
    type: v_belt
    centre_distance: 450 mm
    direction: 90 deg
    slip: 1 %
    rated_power: 10.5 kW              # of all its strands, as a maker's table would give it
    service_factor: 1.2
    driver: {diameter: 125 mm, shaft: motor, position: 25 mm}
    driven: {diameter: 250 mm, shaft: input, position: 25 mm}

# Each wheel slides into mesh along the splined output shaft, and is shown there.
gear_pairs:
  low:
    pinion: {teeth: 23, shaft: input, position: 105 mm, connection: integral}
    wheel: {teeth: 61, shaft: output, position: 45 mm}
  high:
    pinion: {teeth: 37, shaft: input, position: 205 mm}
    wheel: {teeth: 47, shaft: output, position: 145 mm}

shafts:
  motor:
    shaft-stiffness: {max_gear_deflection: ~, max_gear_slope: ~}
    segments:
      - {length: 55 mm, diameter: 32 mm}
      - {length: 25 mm, diameter: 35 mm}
      - {length: 170 mm, diameter: 42 mm}
      - {length: 20 mm, diameter: 35 mm}
  input:
    segments:
      - {length: 55 mm, diameter: 32 mm}
      - {length: 25 mm, diameter: 35 mm}
      - {length: 110 mm, diameter: 45 mm}
      - {length: 40 mm, diameter: 42 mm}
      - {length: 20 mm, diameter: 35 mm}
  output:
    segments:
      - {length: 20 mm, diameter: 40 mm}
      - {length: 150 mm, diameter: 50 mm}
      - {length: 35 mm, diameter: 40 mm}
      - {length: 60 mm, diameter: 38 mm}

bearings:
  motor_front:
    <<: &size_35 {bore: 35 mm, outside_diameter: 72 mm, width: 17 mm, dynamic_rating: 27 kN, static_rating: 15 kN}
    shaft: motor
    position: 71.5 mm
    takes_axial: both
  motor_rear: {<<: *size_35, shaft: motor, position: 258.5 mm, takes_axial: none}
  input_front: {<<: *size_35, shaft: input, position: 71.5 mm, takes_axial: both}
  input_rear: {<<: *size_35, shaft: input, position: 238.5 mm, takes_axial: none}
  output_front:
    <<: &size_40 {bore: 40 mm, outside_diameter: 80 mm, width: 18 mm, dynamic_rating: 32 kN, static_rating: 19 kN}
    shaft: output
    position: 179 mm
    takes_axial: both
  output_rear: {<<: *size_40, shaft: output, position: 11 mm, takes_axial: none}

keys:
  rotor: {shaft: motor, position: 165 mm, designation: A 12x8x63, hub_material: pulley_steel}
  motor_pulley: {shaft: motor, position: 25 mm, designation: A 10x8x40, hub_material: pulley_steel}
  input_pulley: {shaft: input, position: 25 mm, designation: A 10x8x40, hub_material: pulley_steel}
  high_pinion: {shaft: input, position: 205 mm, designation: A 12x8x28, hub_material: gear_steel}
  output: {shaft: output, position: 235 mm, designation: A 10x8x50, hub_material: shaft_steel}

splines:
  low_wheel: {shaft: output, position: 45 mm}
  high_wheel: {shaft: output, position: 145 mm}
