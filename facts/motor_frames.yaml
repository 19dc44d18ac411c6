# Shaft diameters of standard motors. Makers deviate, so a given driver_shaft always wins.
iec:
  # The motor tables of the ROTEX chapter. Their merged cells are damaged: sizes 112, 132, 225 and 280
  # follow common IEC 60072 practice, and were not checked against the standard's text.
  source: {document: drive-technology-2023, basis: inferred}
  two_pole_speeds: [2700, 3600]  # rpm, 50 and 60 Hz
  multi_pole_up_to: 1800         # any other speed comes from an inverter and tells no pole count
  shafts:  # mm: two poles, four and more poles
    "56": [9, 9]
    "63": [11, 11]
    "71": [14, 14]
    "80": [19, 19]
    "90": [24, 24]
    "100": [28, 28]
    "112": [28, 28]
    "132": [38, 38]
    "160": [42, 42]
    "180": [48, 48]
    "200": [55, 55]
    "225": [55, 60]
    "250": [60, 65]
    "280": [65, 75]
    "315": [65, 80]
    "355": [75, 95]
    "400": [80, 110]
    "450": [90, 120]
  larger_multi_pole: {"315": 85}  # the strongest motors of the size

nema:
  # Common practice, taken second-hand and not checked against the text of NEMA MG 1.
  source: {basis: standard}
  shafts: {  # inches
    "42": 0.375, "48": 0.5, "56": 0.625,
    143T: 0.875, 145T: 0.875, 182T: 1.125, 184T: 1.125,
    213T: 1.375, 215T: 1.375, 254T: 1.625, 256T: 1.625,
    284T: 1.875, 286T: 1.875, 284TS: 1.625, 286TS: 1.625,
    324T: 2.125, 326T: 2.125, 324TS: 1.875, 326TS: 1.875,
    364T: 2.375, 365T: 2.375, 364TS: 1.875, 365TS: 1.875,
    404T: 2.875, 405T: 2.875, 404TS: 2.125, 405TS: 2.125,
    444T: 3.375, 445T: 3.375, 447T: 3.375, 449T: 3.375,
    444TS: 2.375, 445TS: 2.375, 447TS: 2.375, 449TS: 2.375}
