# What each type is for, and what its sleeve and hubs are made of.
tables:
  method:
    source: {page: 14}
    values: {sizing: din740}

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [[M, I], 0]
      - [M...C, 2]
      - [[junior M, AS, Spec.-I], 3]
      - [[junior, GT, SG, SSR], 4]
      - [[M V4A, Spec.-I/CD, SD, ZR], 5]
      - [SD1, 6]
      - [[Spec.-I/CDB, SD-D, SD-D3, Spec.-I long], 9]

  purposes:
    source: {page: 89, basis: policy}
    columns: [type, purpose]
    rows:
      - [[AS, Spec.-I, SG, SSR, Spec.-I/CD, Spec.-I/CDB], by_name]
      - [[SD, SD1, SD-D, SD-D3], shiftable]
      - [[ZR, Spec.-I long], intermediate_shaft]

  properties:
    source: {page: 88}
    columns: [type, properties]
    rows:
      - - [M, I, AS, Spec.-I, SG, SSR, Spec.-I/CD, Spec.-I/CDB]
        - [torsionally_stiff, maintenance_free, axial_plug_in, shear_type, double_cardanic, electrically_insulating]
      - - M...C
        - [torsionally_stiff, maintenance_free, axial_plug_in, shear_type, double_cardanic]
      - - GT
        - [torsionally_stiff, maintenance_free, axial_plug_in, shear_type, double_cardanic, radial_removal]
      - - junior
        - [torsionally_stiff, maintenance_free, axial_plug_in, shear_type, single_cardanic, electrically_insulating,
           corrosion_resistant]
      - - [junior M, M V4A]
        - [torsionally_stiff, maintenance_free, axial_plug_in, shear_type, double_cardanic, electrically_insulating,
           corrosion_resistant]
      - - [SD, SD1, SD-D, SD-D3]
        - [torsionally_stiff, maintenance_free, axial_plug_in, shear_type, double_cardanic, electrically_insulating,
           shiftable]
      - - [ZR, Spec.-I long]
        - [torsionally_stiff, maintenance_free, axial_plug_in, shear_type, double_cardanic, electrically_insulating,
           intermediate_shaft]

  corrosion_protection:
    source: {page: 88}
    where: {type: [M, I, M...C, AS, Spec.-I, SG, SSR, Spec.-I/CD, SD, SD1, GT, ZR]}
    values: {properties_on_request: [corrosion_resistant]}

  sleeves:
    source: {page: 88}
    columns: [type, element]
    rows:
      - [[M, I, junior, junior M, M V4A, AS, Spec.-I, SG, SSR, Spec.-I/CD, SD, SD1, ZR], PA 6.6]
      - [[M...C, GT], PA-CF]

  temperatures:
    source: {page: 88}
    columns: [element, t_min, t_max, t_min_special]
    rows:
      - [PA 6.6, -40, 100, -50]
      - [PA-CF, -40, 120, -50]

  temperature_factors:
    source: {page: 15}
    columns: [element, temperature_factors]
    rows:
      - [PA 6.6, {60: 1.0, 70: 1.2, 80: 1.4, 90: 1.6, 100: 1.8}]
      - [PA-CF, {60: 1.0, 70: 1.1, 80: 1.2, 90: 1.4, 100: 1.6, 110: 1.9, 120: 2.2}]

  long_sleeve_temperatures:
    source: {page: 103}
    where: {type: Spec.-I long}
    values: {t_min: -25, t_max: 100}

  older_temperatures:
    source: {document: bowex-legacy, section: "Types junior, AS, Spec.-I, SD and ZR"}
    where: {type: [junior, junior M, AS, Spec.-I, SD, SD1, ZR]}
    values: {older_t_min: -25}

  shifting_speed:
    source: {page: 98}
    where: {type: [SD, SD1]}
    values: {shift_speed_limit: 20}

  metal_hubs:
    source: {page: 88}
    columns: [size, hub_material]
    rows:
      - ["14..65", sintered]
      - ["80..125", steel]

  hub_metals:
    source: {page: 88}
    columns: [hub_material, hub_metal]
    rows:
      - [sintered, sintered]
      - [steel, steel]
      - [stainless, stainless]
      - [polyamide, polyamide]

  hub_types:  # the type tables are those of hub 1.0, so KTR must confirm the bore of any other
    source: {page: 91}
    columns: [hub, hub_keyed, hub_joint, hub_on_request]
    rows:
      - [["1.0", 1b, 2b, CD, shifting, lengthened], true, setscrew, false]
      - ["1.1", false, setscrew, true]
      - ["2.0", false, clamping, true]
      - ["2.1", true, clamping, true]
      - [["1.3", "2.3"], false, spline, true]

  spline_hubs:  # the profile sets the bore; the size's largest bore only bounds it
    source: {page: 107}
    where: {type: [M, M...C], hub: ["1.3", "2.3"]}
    columns: [size, max_bore]
    rows:
      - ["42", 42]
      - ["48", 48]
      - ["65", 65]

  splines:
    source: {page: 107}
    where: {type: [M, M...C], size: ["42", "48", "65"]}
    values:
      spline_profiles:
        - DIN 5480 25x1.25x18
        - DIN 5480 30x2x14
        - DIN 5480 35x2x16
        - DIN 5480 40x2x18
        - DIN 5480 45x2x21
        - ANSI B92.1 5/8 in 16/32DP z9
        - ANSI B92.1 3/4 in 16/32DP z11
        - ANSI B92.1 7/8 in 16/32DP z13
        - ANSI B92.1 1 in 16/32DP z15
        - ANSI B92.1 1 1/4 in 12/24DP z14
        - ANSI B92.1 1 3/8 in 16/32DP z21

  tapers:  # which code goes with which size is for KTR to confirm
    source: {page: 106}
    where: {type: [M, M...C], size: "14..65"}
    values:
      taper_bores: ["1:5, 9.85 to 39.85 mm", "1:8, 9.7 to 33.176 mm", "1:10, 19.85 to 29.75 mm"]
