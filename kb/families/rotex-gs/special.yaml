tables:
  expansion_dimensions:
    source: {page: 145}
    where: {type: expansion hub, hub_material: aluminium}
    columns: [size, outside_diameter, length, gap]
    rows:
      - ["9", 20, 40, 10]
      - ["12", 25, 42, 12]
      - ["14", 30, 42.5, 13]
      - ["19", 40, 69, 16]
      - ["24", 55, 86, 18]
      - ["28", 65, 99, 20]

  expansion_hubs:  # the bore is D1, the inside of the hollow shaft
    source: {page: 145}
    where: {hub: "9.0"}
    columns: [size, max_bore, hub_length, friction_torques]
    rows:
      - ["9", 10, 20, {10: 6.4}]
      - ["12", 10, 19, {10: 7.7}]
      - ["14", 12, 18.5, {12: 7.7}]
      - ["19", 20, 28, {20: 35.7}]
      - ["24", 25, 38, {25: 82}]
      - ["28", 35, 44, {35: 182}]

  # The gap is E1 and the hub length the insertion x: only so can the coupling be lifted out.
  drop_out_dimensions:
    source: {page: 146}
    where: {type: A-H, hub_material: aluminium}
    columns: [size, outside_diameter, swing_diameter, length, gap, n_max]
    rows:
      - ["19", 40, 46, 66, 31, 9550]
      - ["24", 55, 57.5, 78, 34, 6950]
      - ["28", 65, 73, 90, 40, 5850]
      - ["38", 80, 83.5, 114, 48, 4750]
      - ["42", 95, null, 126, 48, 4000]

  drop_out_hubs:
    source: {page: 146}
    where: {hub: ["7.8", "7.9"]}
    columns: [size, max_bore, hub_length, hub_weight, hub_inertia]
    rows:
      - ["19", 20, 17.5, 0.077, 0.0000196]
      - ["24", 30, 22, 0.161, 0.0000773]
      - ["28", 38, 25, 0.24, 0.000173]
      - ["38", 45, 33, 0.47, 0.000496]
      - ["42", 50, 36.5, 1.77, 0.002409]

  friction_7_8:
    source: {page: 146}
    where: {hub: "7.8"}
    columns: [size, friction_torques]
    rows:
      - ["19", {8: 17, 10: 21, 11: 23, 14: 30, 15: 32, 16: 34, 18: 38, 19: 40, 20: 42}]
      - ["24", {10: 21, 11: 23, 14: 30, 15: 32, 16: 34, 18: 38, 19: 40, 20: 42, 22: 47, 24: 51, 25: 53, 28: 59, 30: 63}]
      - ["28", {14: 54, 15: 58, 16: 62, 18: 70, 19: 74, 20: 78, 22: 86, 24: 93, 25: 97, 28: 109, 30: 117, 32: 124, 35: 136, 38: 148}]
      - ["38", {18: 70, 19: 74, 20: 78, 22: 86, 24: 93, 25: 97, 28: 109, 30: 117, 32: 124, 35: 136, 38: 148, 40: 156, 42: 163, 45: 175}]
      - ["42", {22: 136, 24: 149, 25: 155, 28: 174, 30: 186, 32: 198, 35: 217, 38: 235, 40: 248, 42: 260, 45: 279, 46: 285, 48: 297, 50: 310}]

  dkm_dimensions:  # the gap is l12
    source: {page: 148}
    where: {type: DKM}
    columns: [size, outside_diameter, length, gap]
    rows:
      - ["5", 10, 23, 13]
      - ["7", 14, 34, 20]
      - ["9", 20, 45, 25]
      - ["12", 25, 52, 30]
      - ["14", 30, 56, 34]
      - ["19", 40, 92, 42]
      - ["24", 55, 112, 52]
      - ["28", 65, 128, 58]
      - ["38", 80, 158, 68]
      - ["42", 95, 174, 74]
      - ["48", 105, 192, 80]
      - ["55", 120, 218, 88]

  # The lower of the type's and the hub's limit holds. The next two tables list where the type's is the lower.
  dkm_bores:
    source: {page: 148}
    where: {type: DKM}
    priority: 1
    columns: [size, hub, max_bore]
    rows:
      - ["5", "1.1", 5]
      - ["24", ["1.0", 6.0 light], 30]
      - ["38", [6.0 light, 6.0 steel], 45]

  dkm_speeds:
    source: {page: 128}
    where: {type: DKM}
    priority: 1
    columns: [size, hub, n_max]
    rows:
      - ["9", ["1.0", "1.1"], 22900]
      - ["14", 6.0 light, 19100]
      - ["19", [6.0 light, 6.0 steel], 14300]
      - ["24", [6.0 light, 6.0 steel], 10400]
      - ["28", [6.0 light, 6.0 steel], 8800]
      - ["38", [6.0 light, 6.0 steel], 7150]
      - ["42", [6.0 light, 6.0 steel], 6000]
      - ["48", [6.0 light, 6.0 steel], 5450]
      - ["55", 6.0 steel, 4750]
