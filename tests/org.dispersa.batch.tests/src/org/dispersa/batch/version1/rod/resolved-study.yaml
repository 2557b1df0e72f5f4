format: 1
title: Steel rod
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
  id: sem
  length: 48 in
  section: rectangular
  width: 1 in
  thickness: 0.125 in
  youngs-modulus: 69 GPa
  shear-modulus: auto
  poissons-ratio: auto
  density: 2700 kg/m^3
  shear-factor: auto
  left-end: free
  right-end: free
  load: actuator-pair
  load-position: 19 in
  actuator-length: 0.5 in
  sensors: 20:4:40 in
  mass-damping: 0
  stiffness-damping: 0
  loss-factor: 0
  quantity: receptance
  min-frequency: 500
  max-frequency: 4400
  spacing: linear
  frequency-step: 100
  noise: 0
  noise-floor: 0
  gain-error: 0
  seed: 1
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
