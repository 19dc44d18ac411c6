reference_temperature:  # ratings hold here without a factor
  source: {page: 15}
  unit: °C
  value: 30

shock_factors:  # S_A and S_L
  source: {page: 15}
  value: {moderate: 1.5, medium: 1.8, heavy: 2.5}

din740_start_factors:  # S_Z below each number of starts
  source: {page: 15}
  over: 1/h
  value: {100: 1.0, 200: 1.2, 400: 1.4, 800: 1.6}

hydrostatic_factors:  # S_B
  source: {page: 15}
  value:
    wheel_loader: 1.6
    compact_loader: 1.6
    hydraulic_excavator: 1.4
    mobile_crane: 1.6
    grader: 1.5
    vibration_roller: 1.4
    forklift_truck: 1.6
    concrete_mixer_truck: 1.3
    concrete_pump: 1.4
    asphalt_finisher: 1.4
    concrete_cutter: 1.4
    road_milling_machine: 1.4
