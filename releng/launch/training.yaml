# A short run that loads the classes which the launcher keeps in its class-data archive.
format: 1
source:
  id: sem
  max-frequency: 1 kHz
  frequency-step: 2 Hz
  mass-damping: 4
  noise: 1 %
