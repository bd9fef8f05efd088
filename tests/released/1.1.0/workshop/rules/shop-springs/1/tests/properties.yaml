# workshop/rules/shop-springs/1/tests/properties.yaml
properties:
  - name: Thicker wire, less stress
    like: Valve spring
    vary: {springs.s.wire_diameter: [2 mm, 8 mm], springs.s.force: [10 N, 2 kN]}
    value: springs.s.shop-springs.tau
    falls_with: springs.s.wire_diameter
  - name: The stress is in proportion to the force
    like: Valve spring
    vary: {springs.s.force: [10 N, 2 kN]}
    value: springs.s.shop-springs.tau
    scales: {with: springs.s.force, power: 1}
