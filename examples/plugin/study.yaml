# A simulated rod, analysed with this plug-in's extensions. Its waves travel at 5055 m/s.
format: 1
title: The example plug-in
wave: longitudinal
source:
  id: sem
  mass-damping: 200
  min-frequency: 1 kHz
  max-frequency: 50 kHz
  frequency-step: 25 Hz
fitter: loewner
simulator: ramp
estimators: [two-wave]
exporters:
  - id: arrivals
    distance: 50 cm
