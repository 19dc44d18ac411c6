tear_off_margin:  # on the highest torque
  source: {basis: policy}
  value: 1.2

warm_magnet_temperature:  # the figures for 20 °C are taken to hold up to here
  source: {basis: policy}
  unit: °C
  value: 30
