largest_standard_range:
  source: {page: 367}
  unit: Nm
  value: 20000

largest_standard_peak:
  source: {page: 376}
  unit: Nm
  value: 30000

coarse_reading:  # an error above this share of the torque to be measured is pointed out
  source: {basis: policy}
  value: 0.01
