# The all-nylon types, which come in listed bores only.
tables:
  junior:
    source: {page: 93}
    where: {type: junior}
    columns: [size, gap, length, outside_diameter]
    rows:
      - ["14", 2, 48, 40]
      - ["19", 2, 52, 47]
      - ["24", 2, 54, 53]

  junior_m:
    source: {page: 93}
    where: {type: junior M}
    columns: [size, gap, length, outside_diameter]
    rows:
      - ["14", 4, 50, 40]
      - ["19", 4, 54, 47]
      - ["24", 4, 56, 53]

  junior_hubs:
    source: {page: 93}
    where: {type: [junior, junior M], hub: 1b}
    columns: [size, listed_bores, max_bore, hub_length]
    rows:
      - ["14", [6, 7, 8, 9, 10, 11, 12, 14], 14, 23]
      - ["19", [10, 11, 12, 14, 15, 16, 19], 19, 25]
      - ["24", [10, 11, 12, 14, 15, 16, 18, 19, 20, 24], 24, 26]

  junior_sleeves:  # the plug-in sleeve is the second half
    source: {page: 93}
    where: {type: junior, hub: 2b}
    columns: [size, listed_bores, max_bore, hub_length]
    rows:
      - ["14", [6, 7, 8, 10, 11, 12, 14], 14, 23]
      - ["19", [12, 14, 15, 16, 19], 19, 25]
      - ["24", [14, 16, 19, 20, 24], 24, 26]
