# A product without a temperature range goes to KTR outside these. Page 320 asks that for "high" temperatures.
warmest_unrated:
  source: {page: 320, basis: policy}
  unit: °C
  value: 60

coldest_unrated:
  source: {basis: policy}
  unit: °C
  value: -20
