# Taper hubs (KN) and flanges (CF) are made on request; the 2023/24 edition prints only their torque and speed.
tables:
  taper_hubs:  # the flange has a rule instead, so that a drive that needs one is still offered it
    source: {page: 157}
    where: {type: [S-KN, M-KN]}
    values: {on_request: true}
  kn_data:
    source: {page: 156}
    where: {type: [S-KN, M-KN]}
    columns: [size, T_KN, n_max]
    rows:
      - ["30", 35, 15280]
      - ["38", 65, 12600]
      - ["42", 95, 11580]
      - ["45", 170, 9300]
      - ["55", 340, 7870]
  kn_dimensions:
    source: {document: servo-de, section: TOOLFLEX KN}
    columns: [type, size, length, outside_diameter]
    rows:
      - [S-KN, "30", 54, 50]
      - [S-KN, "38", 63, 60.5]
      - [S-KN, "42", 71, 66]
      - [S-KN, "45", 82.5, 82]
      - [S-KN, "55", 106, 97]
      - [M-KN, "30", 63, 50]
      - [M-KN, "38", 75, 60.5]
      - [M-KN, "42", 82, 66]
      - [M-KN, "45", 99, 82]
      - [M-KN, "55", 120, 97]
  kn_bores:  # the friction torques of that edition have lost their bores
    source: {document: servo-de, section: TOOLFLEX KN}
    where: {type: [S-KN, M-KN], hub: "6.5"}
    columns: [size, min_bore, max_bore]
    rows:
      - ["30", 12, 22]
      - ["38", 12, 28]
      - ["42", 14, 35]
      - ["45", 15, 40]
      - ["55", 15, 56]
  cf_data:
    source: {page: 156}
    where: {type: [S-CF, M-CF]}
    columns: [size, T_KN, n_max]
    rows:
      - ["30", 35, 8700]
      - ["38", 65, 7350]
      - ["42", 95, 6820]
      - ["45", 170, 5750]
  cf_bores:
    source: {page: 157}
    where: {type: [S-CF, M-CF], hub: ["2.5", "2.6"]}
    values: {max_bore: null}
