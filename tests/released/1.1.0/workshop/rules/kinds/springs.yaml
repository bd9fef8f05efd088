# workshop/rules/kinds/springs.yaml
kind: springs
title: Compression spring
fields:
  wire_diameter: {title: Wire diameter, symbol: d, unit: mm, range: [0.1 mm, 30 mm]}
  coil_diameter: {title: Mean coil diameter, symbol: D, unit: mm, range: [1 mm, 500 mm]}
  force: {title: Largest working force, symbol: F, unit: N, range: [0.1 N, 1 MN]}
