# An invented example. No such turbine was built or tested: its figures, bearing ratings and attestations are made up,
# to show a design that complies and how a turbine drives a gearbox.
format: 1
name: Invented 6 kW wind turbine with a helical speed increaser
standards: [une-en-61400-2@2015, iso-6336@2019, iso-281@2007, iso-76, din-6885, din-6892, key-strength, shaft-fatigue, shaft-stiffness, gear-lubrication]

defaults:
  shafts:
    material: shaft_steel
    surface: ground
    reliability: 99 %
    min_safety: 1.5
    fillet_radius: 2.5 mm
    shaft-fatigue: {criterion: goodman}
    shaft-stiffness: {max_twist_rate: 0.25 deg/m, max_gear_deflection: 0.03 mm, max_gear_slope: 0.0005 rad}
  bearings: {type: angular_contact_ball, contact_angle: 40 deg, required_life: 20 year, lubricant: gear_oil, cleanliness: normal_cleanliness}
  keys: {form: A, material: key_steel, application_factor: 1.5, min_safety: 1.1}

materials:
  gear_steel: {treatment: case_hardened, quality: MQ, hardness: 60 HRC, core_hardness: 32 HRC, yield_strength: 780 MPa, tensile_strength: 1050 MPa}
  shaft_steel:
    treatment: through_hardened
    yield_strength: 650 MPa
    tensile_strength: 900 MPa
    sn_curve: {stress: 200 MPa, cycles: 1e6, slope: 7, stress_is: amplitude}
  key_steel: {yield_strength: 490 MPa, tensile_strength: 700 MPa}
  glass_epoxy:
    elastic_modulus: 28 GPa
    density: 1850 kg/m^3
    tensile_strength: 320 MPa
    sn_curve: {stress: 110 MPa, cycles: 1e6, slope: 10, stress_is: range}

lubricants:
  gear_oil: {grade: ISO VG 320, viscosity_index: 160, temperature: 55 degC}

turbines:
  turbine:
    class: III
    axis: horizontal
    hub: rigid
    hub_height: 18 m
    blades: 3
    cantilever_blades: true
    coordinated_blades: true
    rotor_radius: 3 m
    rotor_mass: 95 kg
    rotor_to_bearing: 0.16 m
    rotor_to_yaw_axis: 0.7 m
    design_power: 6 kW
    design_speed: 200 rpm
    max_speed: 270 rpm
    voltage: 400 V
    current: ac
    yaw: passive
    brake_torque: 110 N*m
    brake_shaft: high_speed
    in_storm: parked
    required_life: 20 year
    material_characterisation: full

    shaft: rotor                    # its bearings take the load cases
    shaft_notch_factor: 1.6

    blade_mass: 16 kg
    blade_cog_radius: 1.1 m
    blade_inertia: 27 kg*m^2
    blade_area: 0.62 m^2
    blade_material: glass_epoxy
    blade_root_diameter: 130 mm
    blade_root_bore: 106 mm
    blade_notch_factor: 1.5
    tip_deflection: 120 mm
    tip_clearance: 550 mm

    tower_area: 5.4 m^2
    nacelle_area: 0.3 m^2
    nacelle_side_area: 2.1 m^2
    une-en-61400-2: {C_f_tower: 0.7}

    load_cases_considered: [A, B, C, D, E, F, G, H, I, J]
    attested:
      other_parts: true
      support_structure: true
      environment: true
      protection: true
      electrical: true
      design_data: true
      duration_test: true
      documentation: true

drives:
  gearbox:
    turbine: turbine                # gives the speed, the torque and the peak torque, with its load factor of 3
    rotation: clockwise
    input: {shaft: rotor, position: 70 mm}
    output: {shaft: generator, position: 250 mm}
    required_output_speed: 1000 rpm
    ratio_tolerance: 2 %

gear_pairs:
  stage:
    normal_module: 4 mm
    helix_angle: 15 deg
    face_width: 70 mm
    direction: 90 deg
    accuracy_grade: 6
    roughness_rz: 3 µm
    root_roughness_rz: 10 µm
    material: gear_steel
    lubricant: gear_oil
    application_factor: 1.5
    required_life: 20 year
    pinion: {teeth: 21, profile_shift: 0.3, hand: left, shaft: generator, position: 90 mm}
    wheel: {teeth: 106, profile_shift: -0.3, hand: right, shaft: rotor, position: 420 mm}
    iso-6336: {S_Hmin: 1.25, S_Fmin: 1.56, S_Hmin_static: 1, S_Fmin_static: 1.4}

shafts:
  rotor:
    segments:
      - {length: 190 mm, diameter: 85 mm}
      - {length: 80 mm, diameter: 90 mm}
      - {length: 90 mm, diameter: 105 mm}
      - {length: 125 mm, diameter: 95 mm}
      - {length: 55 mm, diameter: 80 mm}
    loads:
      rotor: {position: 70 mm, radial_force: 932 N, direction: 270 deg, axial_force: 1700 N}      # weight and thrust in service
  generator:
    segments:
      - {length: 35 mm, diameter: 45 mm}
      - {length: 15 mm, diameter: 56 mm}
      - {length: 90 mm, diameter: 48 mm}
      - {length: 60 mm, diameter: 45 mm}
      - {length: 100 mm, diameter: 42 mm}
    fillet_radius: 1.5 mm

bearings:
  rotor_front: {shaft: rotor, position: 230 mm, takes_axial: toward_start, bore: 90 mm, outside_diameter: 160 mm,
                dynamic_rating: 110 kN, static_rating: 100 kN, fatigue_limit: 3.7 kN}
  rotor_rear: {shaft: rotor, position: 510 mm, takes_axial: toward_end, bore: 80 mm, outside_diameter: 140 mm,
               dynamic_rating: 82 kN, static_rating: 72 kN, fatigue_limit: 2.8 kN}
  generator_front: {shaft: generator, position: 20 mm, takes_axial: toward_start, bore: 45 mm, outside_diameter: 100 mm,
                    dynamic_rating: 58 kN, static_rating: 39 kN, fatigue_limit: 1.7 kN}
  generator_rear: {shaft: generator, position: 160 mm, takes_axial: toward_end, bore: 45 mm, outside_diameter: 100 mm,
                   dynamic_rating: 58 kN, static_rating: 39 kN, fatigue_limit: 1.7 kN}

keys:
  hub: {shaft: rotor, position: 70 mm, width: 22 mm, height: 14 mm, length: 110 mm, shaft_depth: 9 mm, hub_depth: 5.4 mm, hub_material: shaft_steel}
  wheel: {shaft: rotor, position: 420 mm, width: 25 mm, height: 14 mm, length: 100 mm, shaft_depth: 9 mm, hub_depth: 5.4 mm, hub_material: gear_steel}
  pinion: {shaft: generator, position: 90 mm, width: 14 mm, height: 9 mm, length: 63 mm, shaft_depth: 5.5 mm, hub_depth: 3.8 mm, hub_material: gear_steel}
  coupling: {shaft: generator, position: 250 mm, width: 12 mm, height: 8 mm, length: 70 mm, shaft_depth: 5 mm, hub_depth: 3.3 mm, hub_material: shaft_steel}
