# workshop/rules/shop-springs/1/stress.yaml
for: springs
clause: stress
quantities:
  w:
    title: Spring index
    formula: coil_diameter / wire_diameter
  k:
    title: Curvature factor, after Bergsträsser
    range: [1, 2]
    formula: (w + 0.5) / (w - 0.75)
    valid:
      - require: 4 <= w <= 20
        message: The rule holds for a spring index from 4 to 20, and this one is {w}.
  tau:
    title: Shear stress
    unit: MPa
    formula: k * 8 * force * coil_diameter / (pi * wire_diameter^3)
checks:
  stress:
    title: Shear stress
    clause: limits
    require: tau <= wires.tau(wire_diameter)
    hint: Use a thicker wire or a smaller coil.
