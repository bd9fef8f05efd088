# workshop/rules/shop-springs/1/tests/examples.yaml
examples:
  - name: Valve spring
    origin: arithmetic
    source: k = 8.5 / 7.25, and 8 x 500 x 32 / (64 pi) = 636.62
    design:
      springs:
        s: {wire_diameter: 4 mm, coil_diameter: 32 mm, force: 500 N}
    values:
      springs.s.shop-springs.k: 1.17241
      springs.s.shop-springs.tau: 746.38 MPa
    results: [pass shop-springs/stress springs.s]
  - name: One per cent more force
    origin: arithmetic
    source: 753.8 MPa is above 750 MPa
    like: Valve spring
    set: {springs.s.force: 505 N}
    results: [fail shop-springs/stress springs.s]
  - name: Wound too tightly
    origin: arithmetic
    source: The index is 3.9
    like: Valve spring
    set: {springs.s.coil_diameter: 15.6 mm}
    results: [out_of_scope shop-springs/stress springs.s]
