fields:
  weight_by_gap: {kind: map, unit: kg, over: mm}

tables:
  pka_spacers:
    source: {page: 75}
    where: {type: PKA}
    columns: [size, standard_gaps, length_without_gap, weight_by_gap]
    rows:
      - ["8", [100], 70, {100: 3.04}]
      - ["9", [100, 140], 82, {100: 4.26, 140: 4.66}]
      - ["10", [100, 140], 92, {100: 5.42, 140: 5.88}]
      - ["12", [100, 140], 110, {100: 9.49, 140: 10.15}]
      - ["14", [100, 140], 120, {100: 11.46, 140: 12.23}]
      - ["15", [140, 180], 130, {140: 15.63, 180: 16.50}]
      - ["20", [140, 180], 160, {140: 30.96, 180: 32.18}]

  pka_flanges:
    source: {page: 75}
    where: {type: PKA, hub: [1A, 2A]}
    columns: [size, max_bore, hub_length]
    rows:
      - ["8", 40, 35]
      - ["9", 50, 41]
      - ["10", 55, 46]
      - ["12", 70, 55]
      - ["14", 75, 60]
      - ["15", 80, 65]
      - ["20", 110, 80]
