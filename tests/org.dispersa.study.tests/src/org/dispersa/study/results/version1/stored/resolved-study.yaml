format: 1
title: rod.csv
wave: longitudinal
positions: auto
source-position: auto
quantity: auto
min-frequency: auto
max-frequency: auto
exclude-channels: auto
conjugate: false
rows-per-decade: 10
source:
  id: csv
  files:
    - ../rod.csv
  values: auto
  phase-unit: auto
  unit: auto
  frequency-unit: auto
  position-unit: auto
  columns: auto
  separator: auto
  decimal: auto
  encoding: auto
  first-line: auto
  last-line: auto
  frequency-step: auto
  frequency-start: auto
fitter:
  id: vf
  order: auto
  bands: auto
  tolerance: 1e-6
  coherence: true
  stabilisation: 6
simulator: modal
estimators:
  - id: wave-fit
    tolerance: 8 %
    phase-velocity: auto
    lines-per-decade: auto
exporters: []
reference:
  section: circular
  diameter: 10mm
  inner-diameter: 0
  youngs-modulus: auto
  shear-modulus: auto
  poissons-ratio: auto
  density: 8000
  shear-factor: auto
