# workshop/rules/shop-springs/1/ruleset.yaml
version: 1.0.0
covers: [springs]
