operating_start_factors:  # S_Z below each number of starts
  source: {page: 19}
  over: 1/h
  value: {10: 1.0, 25: 1.2, 50: 1.4}

direction_factors:  # S_R
  source: {page: 19}
  value: {same: 1.0, alternating: 1.7}

highest_operating_factor:  # piston compressors and rock crushers
  source: {page: 19}
  value: 3.0
