# An aluminium strip pinned at both ends, bent by a pair of bonded actuators.
format: 1
title: Flexural waves, pinned-pinned
wave: flexural
source:
  id: sem
  length: 48 in
  section: rectangular
  width: 1 in
  thickness: 0.125 in
  youngs-modulus: 69 GPa
  shear-modulus: 26 GPa
  density: 2700 kg/m^3
  left-end: pinned
  right-end: pinned
  load: actuator-pair
  load-position: 19 in
  actuator-length: 0.5 in
  sensors: 19:1:41 in
  quantity: receptance
  min-frequency: 10 Hz
  max-frequency: 50 kHz
  frequency-step: 0.25 Hz
fitter: vf
estimators: [wave-fit]
