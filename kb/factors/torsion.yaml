# The two-mass calculation. The catalogue prints no tolerances, so these are ours.
stiffness_tolerance:  # either way; what other makers allow on rubber
  source: {basis: policy}
  value: 0.2

resonance_clearance:  # in speed, beyond that tolerance: together about ±20 % around a resonance speed
  source: {basis: policy}
  value: 0.1

firings_per_turn:  # of one cylinder, by strokes
  source: {basis: policy}
  value: {"2": 1, "4": 0.5}

cool_element_temperature:  # above it, the figures for the warm element count
  source: {page: 207}
  unit: °C
  value: 30
