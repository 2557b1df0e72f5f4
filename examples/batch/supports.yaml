# Supports change the modes of a strip but not its dispersion: six runs that should agree.
format: 1
title: Noisy strip
source:
  id: sem
  max-frequency: 10 kHz
  frequency-step: 2 Hz
  mass-damping: 10 1/s
  noise: 2 %
sweep:
  sem.left-end: [free, pinned, clamped]
  sem.seed: [1, 2]
