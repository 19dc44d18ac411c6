flywheel_diameters:  # of the flange; 475, 800 and 885 are not SAE sizes
  source: {page: "240-252"}
  unit: mm
  value: {"6.5": 215.9, "7.5": 241.3, "8": 263.52, "10": 314.32, "11.5": 352.42, "14": 466.72, "475": 475,
          "16": 517.5, "18": 571.5, "21": 673.1, "24": 733.42, "800": 800, "885": 885}

flange_reach:  # where the marks are lost, no flange is believed beyond this multiple of the largest likely one
  source: {basis: policy}
  value: 1.5

spline_diameters:  # the reference diameter of DIN 5480, or (teeth + 1) / diametral pitch
  source: {page: 229, basis: policy}
  unit: mm
  value:
    DIN 5480 25x1.25x18: 25
    DIN 5480 30x2x14: 30
    DIN 5480 35x2x16: 35
    DIN 5480 40x2x18: 40
    DIN 5480 45x2x21: 45
    DIN 5480 50x2x24: 50
    DIN 5480 60x2x28: 60
    16/32 z9: 15.875
    16/32 z11: 19.05
    16/32 z13: 22.225
    16/32 z15: 25.4
    16/32 z21: 34.925
    16/32 z23: 38.1
    16/32 z27: 44.45
    12/24 z14: 31.75
    12/24 z17: 38.1
    8/16 z13: 44.45
    8/16 z15: 50.8

small_inertia_share:  # of the driver's inertia: up to here a load counts as small for the hydrostatic method
  source: {basis: policy}
  value: 0.1
