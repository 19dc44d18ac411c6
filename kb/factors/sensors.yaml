largest_standard_range:
  source: {page: 367}
  unit: Nm
  value: 20000

largest_standard_peak:
  source: {page: 376}
  unit: Nm
  value: 30000
