# Types with a spacer or an intermediate shaft between two spiders.
tables:
  spacer_ratings:  # rated as 92 ShA, whatever the spider
    source: {page: 49}
    where: {type: [ZS-DKM-SH, ZRS, ZR], element: 98 ShA-GS}
    columns: [size, T_KN, T_Kmax]
    rows:
      - ["19", 10, 20]
      - ["24", 35, 70]
      - ["28", 95, 190]
      - ["38", 190, 380]
      - ["42", 265, 530]
      - ["48", 310, 620]
      - ["55", 410, 820]
      - ["65", 625, 1250]
      - ["75", 1280, 2560]
      - ["90", 2400, 4800]

  spacer:
    source: {page: 49}
    where: {type: ZS-DKM-SH}
    columns: [size, hub_material, outside_diameter, length_without_gap, axial_plus, standard_gaps]
    rows:
      - ["19", Al-H, 40, 50, 1.2, [42]]
      - ["24", sintered, 55, 60, 1.4, [52, 100, 140]]
      - ["28", sintered, 65, 70, 1.5, [58, 100, 140]]
      - ["38", GJL, 80, 90, 1.8, [68, 100, 140]]
      - ["42", GJL, 95, 100, 2, [74, 100, 140]]
      - ["48", GJL, 105, 112, 2.1, [80, 100, 140]]
      - ["55", GJL, 120, 130, 2.2, [88, 100, 140, 180]]
      - ["65", GJL, 135, 150, 2.6, [102, 140, 180]]
      - ["75", GJL, 160, 170, 3, [116, 140, 180, 200, 250]]
      - ["90", GJL, 200, 200, 3.4, [130, 180, 250]]

  spacer_radial:
    source: {page: 49}
    where: {type: ZS-DKM-SH}
    columns: [size, radial_at_1500, radial_at_3000]
    rows:
      - ["19", {42: 0.45}, null]
      - ["24", {52: 0.59, 100: 1.43, 140: 2.13}, {100: 1.07, 140: 1.6}]
      - ["28", {58: 0.66, 100: 1.4, 140: 2.1}, {100: 1.05, 140: 1.57}]
      - ["38", {68: 0.77, 100: 1.33, 140: 2.02}, {100: 0.99, 140: 1.52}]
      - ["42", {74: 0.84, 100: 1.29, 140: 2}, {100: 0.97, 140: 1.49}]
      - ["48", {80: 0.91, 100: 1.26, 140: 1.95}, {100: 0.94, 140: 1.47}]
      - ["55", {88: 1.01, 100: 1.22, 140: 1.9, 180: 2.62}, {88: 0.75, 100: 0.92, 140: 1.44, 180: 1.96}]
      - ["65", {102: 1.17, 140: 1.83, 180: 2.53}, {140: 1.37, 180: 1.9}]
      - ["75", {116: 1.33, 140: 1.75, 180: 2.44, 200: 2.79, 250: 3.67}, {140: 1.31, 180: 1.83, 200: 2.09, 250: 2.75}]
      - ["90", {130: 1.48, 180: 2.36, 250: 3.58}, {180: 1.76, 250: 2.68}]

  spacer_angle:
    source:
      page: 49
      basis: inferred
      reason:
        en: "The angles are lost. The radial figures equal (DBSE - E) · tan 1.0° at 1500 rpm and tan 0.75° at 3000 rpm; the angle of one joint is allowed."
        de: "Die Winkel fehlen. Die Radialwerte entsprechen (DBSE - E) · tan 1,0° bei 1500 1/min und tan 0,75° bei 3000 1/min; zugelassen wird der Winkel eines Gelenks."
    where: {type: ZS-DKM-SH}
    values:
      angular_by_speed: {1500: 1, 3000: 0.75}

  spacer_hubs:
    source: {page: 49}
    where: {type: ZS-DKM-SH}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["19", "1a", null, 24, 25]
      - ["24", "7.1", null, 28, 30]
      - ["28", "7.1", null, 38, 35]
      - ["38", "7.1", 24, 45, 45]
      - ["42", "7.1", 24, 55, 50]
      - ["48", "7.1", 24, 60, 56]
      - ["55", "7.1", 24, 70, 65]
      - ["65", "7.1", 28, 80, 75]
      - ["75", "7.1", 40, 90, 85]
      - ["90", "7.1", 40, 110, 100]

  spacer_axial:
    source:
      page: 31
      basis: inferred
      reason:
        en: "The type gives one axial figure, which is that of one spider moving apart. For shafts moving together the figure of one spider is used too."
        de: "Die Bauart nennt einen Axialwert, den eines Zahnkranzes beim Auseinanderrücken. Für das Zusammenrücken gilt ebenfalls der Wert eines Zahnkranzes."
    where: {type: [ZS-DKM-SH, ZRS, ZR]}
    columns: [size, axial_minus]
    rows:
      - ["19", 0.5]
      - ["24", 0.5]
      - ["28", 0.7]
      - ["38", 0.7]
      - ["42", 1]
      - ["48", 1]
      - ["55", 1]
      - ["65", 1]
      - ["75", 1.5]
      - ["90", 1.5]

  spacer_position:
    source: {document: rotex-us, section: Design ZS-DKM-H}
    where: {type: [ZS-DKM-SH, ZRS, ZR]}
    values:
      horizontal_only: true

  zrs:  # no hub material is printed: taken as for ZS-DKM-SH of the same size
    source: {page: 50}
    where: {type: ZRS}
    columns: [size, hub_material, outside_diameter, swing_diameter, length_without_gap, min_gap, max_gap, gap_on_request, tube_stiffness]
    rows:
      - ["19", Al-H, 40, 46, 35, 33, 4000, true, 3800]
      - ["24", sintered, 55, 60, 60, 37, 4000, true, 11100]
      - ["28", sintered, 65, 73, 70, 40, 4000, true, 23600]
      - ["38", GJL, 80, 87, 90, 49, 4000, true, 43800]
      - ["42", GJL, 95, 103, 100, 53, 4000, true, 82600]

  zrs_displacement:
    source: {page: 50}
    where: {type: ZRS}
    columns: [size, axial_plus, radial_per_metre, angular_limit, displacement_speed]
    rows:
      - ["19", 1.2, 15.7, 0.9, 1500]
      - ["24", 1.4, 15.7, 0.9, 1500]
      - ["28", 1.5, 15.7, 0.9, 1500]
      - ["38", 1.8, 17.5, 1, 1500]
      - ["42", 2, 17.5, 1, 1500]

  zrs_hubs:
    source: {page: 50}
    where: {type: ZRS}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["19", ["7.5", "7.6"], null, 20, 25]
      - ["24", "7.1", null, 24, 30]
      - ["28", "7.1", null, 38, 35]
      - ["38", "7.1", 24, 45, 45]
      - ["42", "7.1", 24, 55, 50]

  zr:  # no hub material is printed: its bores are those of the steel hubs
    source: {page: 51}
    where: {type: ZR, hub_material: steel}
    columns: [size, outside_diameter, length_without_gap, min_gap, min_gap_plain_hubs, tube_stiffness, axial_plus, angular_limit, displacement_speed]
    rows:
      - ["19", 40, 50, 97, 110, 954.9, 1.2, 0.9, 1500]
      - ["24", 55, 60, 111, 128, 4522, 1.4, 0.9, 1500]
      - ["28", 65, 70, 129, 145, 7611, 1.5, 0.9, 1500]
      - ["38", 80, 90, 157, 180, 11870, 1.8, 1, 1500]
      - ["42", 95, 100, 174, 198, 17487, 2, 1, 1500]
      - ["48", 105, 112, 190, 217, 24648, 2.1, 1.1, 1500]
      - ["55", 120, 130, 220, 242, 33544, 2.2, 1.1, 1500]
      - ["65", 135, 150, 250, 281, 68329, 2.6, 1.2, 1500]
      - ["75", 160, 170, 285, 318, 108000, 3, 1.2, 1500]

  zr_screws:  # the half shell hubs of type AH
    source: {page: 46}
    where: {type: ZR}
    columns: [size, swing_diameter]
    rows:
      - ["19", 46]
      - ["24", 57.5]
      - ["28", 73]
      - ["38", 83.5]
      - ["42", 97]
      - ["48", 108.5]
      - ["55", 122]

  zr_hubs:
    source: {page: 51}
    where: {type: ZR}
    columns: [size, hub, max_bore, hub_length]
    rows:
      - ["19", "1a", 25, 25]
      - ["19", ["7.5", "7.6"], 20, 17.5]
      - ["24", "1a", 35, 30]
      - ["24", ["7.5", "7.6"], 28, 22.5]
      - ["28", "1a", 40, 35]
      - ["28", ["7.5", "7.6"], 38, 25.5]
      - ["38", "1a", 48, 45]
      - ["38", ["7.5", "7.6"], 45, 35.5]
      - ["42", "1a", 55, 50]
      - ["42", ["7.5", "7.6"], 55, 39]
      - ["48", "1a", 62, 56]
      - ["48", ["7.5", "7.6"], 60, 45]
      - ["55", "1a", 74, 65]
      - ["55", ["7.5", "7.6"], 70, 50]
      - ["65", "1a", 80, 75]
      - ["65", ["7.5", "7.6"], 80, 60]
      - ["75", "1a", 95, 85]
      - ["75", ["7.5", "7.6"], 90, 67.5]
