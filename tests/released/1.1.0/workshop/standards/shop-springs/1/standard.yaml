# workshop/standards/shop-springs/1/standard.yaml
name: Workshop rule W-12
title: Compression springs under static load
status: practice
clauses:
  stress: {number: "2", title: Shear stress, evidence: primary}
  limits: {number: "3", title: Allowable stress, evidence: primary}
  fatigue: {number: "4", title: Fatigue, evidence: primary, encoded: false}
tables:
  wires:
    title: Allowable shear stress
    clause: limits
    keys:
      d: {match: band, unit: mm}
    columns: {tau: MPa}
    rows:
      - [0.5, 3, 900]
      - [3, 10, 750]
