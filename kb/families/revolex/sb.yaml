tables:
  sb_dimensions:  # every disk is 30 mm thick
    source: {page: 80}
    where: {type: KX-D SB}
    columns: [size, length, gap, outside_diameter, pin_space, brake_diameters]
    rows:
      - ["105", 237, 3, 330, 76, [560, 630]]
      - ["120", 270, 6, 370, 100, [560, 630]]
      - ["135", 300, 6, 419, 100, [630, 710]]
      - ["150", 336, 6, 457, 100, [710, 800]]
      - ["170", 382, 6, 533, 130, [710, 800]]
      - ["190", 428, 6, 597, 130, [800, 900]]
      - ["215", 480, 6, 660, 145, [800, 900, 1000]]
      - ["240", 534, 6, 737, 167, [800, 900, 1000]]

  sb_disk_speeds:
    source:
      page: 80
      basis: inferred
      reason:
        en: Calculated from the limit of 60 m/s on the disk's diameter, and rounded down.
        de: Aus der Grenze von 60 m/s am Scheibendurchmesser berechnet und abgerundet.
    where: {type: KX-D SB}
    values:
      brake_speeds: {560: 2046, 630: 1818, 710: 1613, 800: 1432, 900: 1273, 1000: 1145}

  sb_cast_bores:
    source: {page: 80}
    where: {type: KX-D SB, hub_material: GJL, hub: ["1", 2SB]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["105", 34, 110, 117]
      - ["120", 50, 125, 132]
      - ["135", 70, 140, 147]
      - ["150", 82, 160, 165]
      - ["170", 95, 180, 188]
      - ["190", 110, 205, 211]
      - ["215", 125, 230, 237]
      - ["240", 140, 250, 264]

  sb_steel_bores:
    source: {page: 80}
    where: {type: KX-D SB, hub_material: steel, hub: ["1", 2SB]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["105", null, 130, 117]
      - ["120", null, 150, 132]
      - ["135", 70, 170, 147]
      - ["150", 82, 190, 165]
      - ["170", 95, 220, 188]
      - ["190", 110, 245, 211]
      - ["215", 125, 275, 237]
      - ["240", 140, 310, 264]
