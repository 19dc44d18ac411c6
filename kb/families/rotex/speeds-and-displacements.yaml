# Highest speeds and permitted displacements.
tables:
  speed_steel:
    source: {page: 31}
    where: {type: [standard, certified, UL, spline, setscrew hubs], hub_material: [steel, stainless, GJS, Al-H]}
    columns: [size, n_max]
    rows:
      - ["14", 10000]
      - ["19", 10000]
      - ["24", 10000]
      - ["28", 10000]
      - ["38", 9500]
      - ["42", 8000]
      - ["48", 7200]
      - ["55", 6300]
      - ["65", 5600]
      - ["75", 4700]
      - ["90", 3800]
      - ["100", 3600]
      - ["110", 3000]
      - ["125", 2600]
      - ["140", 2400]
      - ["160", 2000]
      - ["180", 1800]

  speed_cast:
    source: {page: 31}
    where: {type: standard, hub_material: [GJL, sintered]}
    columns: [size, n_max]
    rows:
      - ["14", 10000]
      - ["19", 10000]
      - ["24", 10000]
      - ["28", 10000]
      - ["38", 8300]
      - ["42", 7000]
      - ["48", 6300]
      - ["55", 5500]
      - ["65", 4900]
      - ["75", 4200]
      - ["90", 3600]

  speed_diecast:
    source: {page: 31}
    where: {type: standard, hub_material: Al-D}
    columns: [size, n_max]
    rows:
      - ["19", 3600]
      - ["24", 3600]
      - ["28", 3600]

  speed_clamping:
    source: {page: 31}
    where: {type: [clamping hubs, AH, spline clamping hubs]}
    columns: [size, n_max]
    rows:
      - ["19", 10000]
      - ["24", 8600]
      - ["28", 7300]
      - ["38", 6000]
      - ["42", 5000]
      - ["48", 4500]
      - ["55", 4000]
      - ["65", 3600]
      - ["75", 3000]
      - ["90", 2400]
      - ["100", 2100]
      - ["110", 1900]
      - ["125", 1800]

  speed_other_steel:
    source:
      page: 31
      basis: inferred
      reason:
        en: "The speed column of this type is empty, so the limit of its hub material is used."
        de: "Die Drehzahlspalte dieser Bauart ist leer, daher gilt die Grenze ihres Nabenwerkstoffs."
    where: {type: [clamping ring hubs, taper sleeve, AFN, BFN, CF, CFN, DF, DFN, ZS-DKM-SH, ZRS, BTAN, SBAN, SD, FNN, KTR 200], hub_material: [steel, GJS, Al-H]}
    columns: [size, n_max]
    rows:
      - ["14", 10000]
      - ["19", 10000]
      - ["24", 10000]
      - ["28", 10000]
      - ["38", 9500]
      - ["42", 8000]
      - ["48", 7200]
      - ["55", 6300]
      - ["65", 5600]
      - ["75", 4700]
      - ["90", 3800]
      - ["100", 3600]
      - ["110", 3000]
      - ["125", 2600]
      - ["140", 2400]
      - ["160", 2000]
      - ["180", 1800]

  speed_other_cast:
    source:
      page: 31
      basis: inferred
      reason:
        en: "The speed column of this type is empty, so the limit of its hub material is used."
        de: "Die Drehzahlspalte dieser Bauart ist leer, daher gilt die Grenze ihres Nabenwerkstoffs."
    where: {type: [taper sleeve, BFN, CF, CFN, SH, ZS-DKM-SH, ZRS], hub_material: [GJL, sintered]}
    columns: [size, n_max]
    rows:
      - ["24", 10000]
      - ["28", 10000]
      - ["38", 8300]
      - ["42", 7000]
      - ["48", 6300]
      - ["55", 5500]
      - ["65", 4900]
      - ["75", 4200]
      - ["90", 3600]

  speed_zr:
    source:
      page: 31
      basis: inferred
      reason:
        en: "The speed column of ZR is empty, so the limit of its clamping hubs is used."
        de: "Die Drehzahlspalte der Bauart ZR ist leer, daher gilt die Grenze ihrer Klemmnaben."
    where: {type: ZR}
    columns: [size, n_max]
    rows:
      - ["19", 10000]
      - ["24", 8600]
      - ["28", 7300]
      - ["38", 6000]
      - ["42", 5000]
      - ["48", 4500]
      - ["55", 4000]
      - ["65", 3600]
      - ["75", 3000]

  speed_ah_material:
    source: {page: 31}
    where: {type: AH}
    columns: [size, material_speed]
    rows:
      - ["19", 10000]
      - ["24", 10000]
      - ["28", 10000]
      - ["38", 9500]
      - ["42", 8000]
      - ["48", 7200]
      - ["55", 6300]
      - ["65", 5600]
      - ["75", 4700]
      - ["90", 3800]
      - ["100", 3600]
      - ["110", 3000]
      - ["125", 2600]

  speed_drums:
    source: {page: 31}
    where: {type: BTAN}
    values:
      brake_speeds: {160: 6000, 200: 4800, 250: 3800, 315: 3000, 400: 2400, 500: 1900, 630: 1500, 710: 1350, 800: 1200}

  speed_disks:
    source: {page: 31}
    where: {type: [SBAN, AFN-SB special]}
    values:
      brake_speeds: {200: 8600, 250: 6850, 315: 5500, 355: 4850, 400: 4300, 450: 3800, 500: 3500, 560: 3050, 630: 2700, 710: 2400, 800: 2150, 900: 1900, 1000: 1700}

  displacement_92_98:
    source: {page: 31}
    where: {element: [92 ShA T-PUR, 98 ShA T-PUR, 92 ShA PUR, 98 ShA PUR]}
    columns: [size, axial_minus, axial_plus, radial_limit, angular_limit, displacement_speed]
    rows:
      - ["14", 0.5, 1, 0.17, 1.2, 1500]
      - ["19", 0.5, 1.2, 0.2, 1.2, 1500]
      - ["24", 0.5, 1.4, 0.22, 0.9, 1500]
      - ["28", 0.7, 1.5, 0.25, 0.9, 1500]
      - ["38", 0.7, 1.8, 0.28, 1, 1500]
      - ["42", 1, 2, 0.32, 1, 1500]
      - ["48", 1, 2.1, 0.36, 1.1, 1500]
      - ["55", 1, 2.2, 0.38, 1.1, 1500]
      - ["65", 1, 2.6, 0.42, 1.2, 1500]
      - ["75", 1.5, 3, 0.48, 1.2, 1500]
      - ["90", 1.5, 3.4, 0.5, 1.2, 1500]
      - ["100", 1.5, 3.8, 0.52, 1.2, 1500]
      - ["110", 2, 4.2, 0.55, 1.3, 1500]
      - ["125", 2, 4.6, 0.6, 1.3, 1500]
      - ["140", 2, 5, 0.62, 1.2, 1500]
      - ["160", 2.5, 5.7, 0.64, 1.2, 1500]
      - ["180", 3, 6.4, 0.68, 1.2, 1500]

  displacement_64:
    source: {page: 31}
    where: {element: 64 ShD T-PUR}
    columns: [size, axial_minus, axial_plus, radial_limit, angular_limit, displacement_speed]
    rows:
      - ["14", 0.5, 1, 0.11, 1.1, 1500]
      - ["19", 0.5, 1.2, 0.13, 1.1, 1500]
      - ["24", 0.5, 1.4, 0.15, 0.8, 1500]
      - ["28", 0.7, 1.5, 0.18, 0.8, 1500]
      - ["38", 0.7, 1.8, 0.21, 0.9, 1500]
      - ["42", 1, 2, 0.23, 0.9, 1500]
      - ["48", 1, 2.1, 0.25, 1, 1500]
      - ["55", 1, 2.2, 0.27, 1, 1500]
      - ["65", 1, 2.6, 0.3, 1.1, 1500]
      - ["75", 1.5, 3, 0.34, 1.1, 1500]
      - ["90", 1.5, 3.4, 0.36, 1.1, 1500]
      - ["100", 1.5, 3.8, 0.37, 1.1, 1500]
      - ["110", 2, 4.2, 0.4, 1.2, 1500]
      - ["125", 2, 4.6, 0.43, 1.2, 1500]
      - ["140", 2, 5, 0.45, 1.1, 1500]
      - ["160", 2.5, 5.7, 0.46, 1.1, 1500]
      - ["180", 3, 6.4, 0.49, 1.1, 1500]

  displacement_special:
    source: {page: 31}
    where: {element: [PA, PEEK]}
    columns: [size, axial_minus, axial_plus, radial_limit, angular_limit, displacement_speed]
    rows:
      - ["14", 0.5, 1, 0.08, 0.6, 1500]
      - ["19", 0.5, 1.2, 0.1, 0.45, 1500]
      - ["24", 0.5, 1.4, 0.11, 0.45, 1500]
      - ["28", 0.7, 1.5, 0.12, 0.45, 1500]
      - ["38", 0.7, 1.8, 0.14, 0.5, 1500]
      - ["42", 1, 2, 0.16, 0.5, 1500]
      - ["48", 1, 2.1, 0.18, 0.55, 1500]
      - ["55", 1, 2.2, 0.19, 0.55, 1500]
      - ["65", 1, 2.6, 0.21, 0.6, 1500]
      - ["75", 1.5, 3, 0.24, 0.6, 1500]
      - ["90", 1.5, 3.4, 0.25, 0.6, 1500]
      - ["100", 1.5, 3.8, 0.26, 0.6, 1500]
      - ["110", 2, 4.2, 0.27, 0.65, 1500]
      - ["125", 2, 4.6, 0.3, 0.65, 1500]
