tables:
  type_a:
    source: {page: 197}
    where: {type: A}
    columns: [size, outside_diameter, length_without_gap, spacer_flange_length, laminae_width]
    rows:
      - ["35", 75, 77, 8.5, 6]
      - ["50", 95, 100, 12, 9]
      - ["65", 126, 126, 12, 11]
      - ["75", 138, 125, 12, 11]
      - ["85", 156, 145, 15, 12]
      - ["110", 191, 174, 18, 12]
      - ["120", 213, 204, 20, 12]
      - ["140", 265, 252, 25, 15]
      - ["160", 305, 290, 31, 15]
      - ["166", 305, 310, 31, 17]
      - ["196", 330, 370, 32, 24]
      - ["216", 370, 410, 32, 26]
      - ["256", 440, 490, 38, 31]
      - ["306", 515, 590, 43, 36]
      - ["346", 590, 670, 55, 45]
      - ["406", 675, 790, 58.5, 50]
      - ["168", 305, 310, 31, 17]
      - ["198", 330, 370, 32, 24]
      - ["218", 370, 410, 32, 26]
      - ["258", 440, 490, 38, 31]
      - ["308", 515, 590, 43, 36]
      - ["348", 590, 670, 55, 45]
      - ["408", 675, 790, 58.5, 50]
  type_a_gaps:
    source: {page: 197}
    where: {type: A}
    columns: [size, standard_gaps]
    rows:
      - ["35", [100, 140]]
      - ["50", [100, 140]]
      - ["65", [100, 140, 180]]
      - ["75", [100, 140, 180]]
      - ["85", [140, 180, 200, 250]]
      - ["110", [140, 180, 200, 250]]
      - ["120", [180, 200, 250]]
      - ["140", [200, 250]]
      - ["160", [250]]
  type_a_to_length:
    source: {page: 197}
    where: {type: A, size: "166..408"}
    values: {made_to_length: true}
  hubs:
    source: {page: 197}
    where: {type: [A, A-J], hub: ["1.0", "6.0", "6.5", KTR 620, KTR 603]}
    columns: [size, max_bore, hub_length]
    rows:
      - ["35", 50, 38.5]
      - ["50", 50, 50]
      - ["65", 70, 63]
      - ["75", 75, 62.5]
      - ["85", 90, 72.5]
      - ["110", 110, 87]
      - ["120", 120, 102]
      - ["140", 150, 126]
      - ["160", 165, 145]
      - ["166", 165, 155]
      - ["196", 195, 185]
      - ["216", 210, 205]
      - ["256", 260, 245]
      - ["306", 305, 295]
      - ["346", 350, 335]
      - ["406", 405, 395]
      - ["168", 165, 155]
      - ["198", 195, 185]
      - ["218", 210, 205]
      - ["258", 260, 245]
      - ["308", 305, 295]
      - ["348", 350, 335]
      - ["408", 405, 395]
  type_a_j:  # the outside diameter is that of the large hub, D_AJ
    source: {page: 198}
    where: {type: A-J}
    columns: [size, outside_diameter, length_without_gap, laminae_width, standard_gaps]
    rows:
      - ["50", 126, 113, 9, [100, 140, 180]]
      - ["65", 156, 135.5, 11, [100, 140, 180]]
      - ["75", 180, 145.5, 11, [100, 140, 180]]
      - ["85", 191, 160, 12, [140, 180, 200, 250]]
      - ["110", 265, 214, 12, [140, 180, 200, 250]]
      - ["120", 305, 249, 12, [180, 200, 250]]
      - ["140", 330, 312, 15, [200, 250]]
      - ["160", 370, 350, 15, [200, 250]]
  large_hubs:
    source: {page: 198}
    where: {type: A-J, hub: J}
    columns: [size, max_bore, hub_length]
    rows:
      - ["50", 70, 63]
      - ["65", 90, 72.5]
      - ["75", 100, 83]
      - ["85", 110, 87.5]
      - ["110", 150, 127]
      - ["120", 165, 147]
      - ["140", 195, 186]
      - ["160", 210, 205]
  type_a_j_speeds:
    source:
      page: 196
      basis: inferred
      reason:
        en: No speed is printed for A-J. It takes that of the first size of type A that is as large across as its large hub.
        de: Für A-J ist keine Drehzahl angegeben. Es gilt die der ersten Größe der Bauart A, die den Durchmesser der großen Nabe erreicht.
    where: {type: A-J}
    columns: [size, n_max]
    rows:
      - ["50", 13600]
      - ["65", 11000]
      - ["75", 9000]
      - ["85", 9000]
      - ["110", 6400]
      - ["120", 5600]
      - ["140", 5200]
      - ["160", 4600]
  type_a_h:  # neither speed nor radial displacement is printed
    source: {page: 199}
    where: {type: A-H}
    columns: [size, T_KN, T_Kmax, outside_diameter, length_without_gap, standard_gaps, axial_plus, axial_minus, laminae_angle, angular_limit]
    rows:
      - ["46", 90, 180, 69, 90, [100, 140, 180, 250], 1.4, 1.4, 1, 2]
      - ["56", 255, 510, 85, 110, [100, 140, 180, 250], 1.2, 1.2, 0.7, 1.4]
      - ["66", 450, 900, 105, 130, [100, 140, 180, 250], 1.6, 1.6, 0.7, 1.4]
      - ["76", 975, 1950, 124, 150, [100, 140, 180, 250], 1.8, 1.8, 0.7, 1.4]
      - ["86", 1500, 3000, 145, 170, [140, 180, 250], 2.2, 2.2, 0.7, 1.4]
      - ["106", 2400, 4800, 168, 210, [140, 180, 250], 2.4, 2.4, 0.7, 1.4]
  half_shell_hubs:
    source: {page: 199}
    where: {type: A-H, hub: "7.6"}
    columns: [size, max_bore, hub_length]
    rows:
      - ["46", 42, 45]
      - ["56", 55, 55]
      - ["66", 65, 65]
      - ["76", 75, 75]
      - ["86", 85, 85]
      - ["106", 105, 105]
