# A steel flat bar, tapped and read along one edge, so that it both bends and twists.
format: 1
title: Bending and torsion of a flat bar
wave: flexural
source:
  id: sem
  length: 1.6 m
  section: rectangular
  width: 50 mm
  thickness: 6 mm
  youngs-modulus: 210 GPa
  density: 7850 kg/m^3
  load: point-force
  load-position: 0.1 m
  load-offset: 25 mm
  sensors: 0.2:0.04:1.48 m
  sensor-offset: 25 mm
  mass-damping: 10
  stiffness-damping: 2e-7
  quantity: accelerance
  min-frequency: 10 Hz
  max-frequency: 6 kHz
  frequency-step: 2 Hz
  noise: 2 %
  gain-error: 1 %
