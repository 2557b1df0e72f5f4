# Time records of three hammer hits on a free aluminium strip, read by ten accelerometers.
format: 1
title: Hammer test, from files
wave: flexural
positions: 0.3:0.06:0.84
source-position: 0.1
source:
  # Computed with the beam model: 48 in long, Young's modulus 69 GPa, mass damping 14 /s,
  # stiffness damping 0.2 us. An anti-alias filter and noise were added.
  files: [hammer-test/hit1.csv, hammer-test/hit2.csv, hammer-test/hit3.csv]
reference:
  section: rectangular
  width: 1 in
  thickness: 0.125 in
  density: 2700 kg/m^3
  shear-modulus: 26 GPa
