format: 1
title: Steel rod
wave: longitudinal
rows-per-decade: 10
source:
  id: sem
  length: 1 m
  section: circular
  diameter: 10 mm
  youngs-modulus: 200 GPa
  density: 8000 kg/m^3
  load: point-force
  load-position: 0
  sensors: 0.2, 0.3, 0.45, 0.6, 0.8, 1
  mass-damping: 300
  min-frequency: 1 kHz
  max-frequency: 6 kHz
  frequency-step: 125 Hz
