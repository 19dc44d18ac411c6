clamping_rated_safety:
  source: {page: 320}
  value: 2.0

clamping_peak_safety:
  source: {page: 320}
  value: 1.5

clamping_rim_speed:  # from here KTR must be asked
  source: {page: 320}
  unit: m/s
  value: 30

external_hub_yield:
  source: {page: 321}
  unit: N/mm²
  value: 350

hub_yield_points:
  source: {page: 323}
  unit: N/mm²
  value: {GJL 200: 150, GJL 250: 180, GE 200: 180, GJL 300: 200, GJMB-350: 200, GE 240: 220,
          GJS 400-15: 250, GE 260: 250, AW-2007: 250, E295: 270, C 35: 270, GJS 500-7: 300, GE 300: 300,
          S355J2: 300, GJS 600-3: 350, C 45: 350, GJS 700-2: 400, C 60: 400}

unrated_seats:  # the span of the KTR 620 sizes whose rows have slipped
  source: {page: 346}
  unit: mm
  value: [26, 120]

unrated_shafts:
  source: {page: 346}
  unit: mm
  value: [20, 95]
