family: RUFLEX
product: torque_limiter
source: {page: 282}
sizes: ["00", "0", "01", "1", "2", "3", "4", "5", "6", "7", "8", "9"]
order_options: [z]
aliases:
  type:
    sprocket: [with sprocket, Kettenrad, 06 B-1 3/8 x 7/32, 08 B-1 1/2 x 5/16, 12 B-1 3/4 x 7/16, 16 B-1 1 x 17/32]
fields:
  T_set_special: {kind: number, unit: Nm}  # lowest setting with a special disk spring

types:
  standard:
    source: {page: 283}
    range: [settings]
    halves: [["1.0", "4.5"]]
    order_code: "RUFLEX {size} {element} {first_hub} b1 {drive_width} d Ø{first_shaft} {T_trip} Nm"
  sprocket:
    source: {page: 284}
    range: [settings, sprockets]
    halves: [["1.0"]]
    order_code: "RUFLEX {size} {element} d Ø{first_shaft} sprocket {chain} z {ordered_teeth} {T_trip} Nm"
  max.:
    source: {page: 285}
    range: [settings, wide]
    halves: [["1.0"]]
    order_code: "RUFLEX max. {size} {element} b {drive_width} d Ø{first_shaft} {T_trip} Nm"
  RADEX-N: {source: {page: 281}}

tables:
  character:
    source: {page: 282}
    values: {overload_response: slip, resets: [automatic], properties_on_request: [corrosion_resistant]}

  plain_properties:
    source: {page: 280}
    where: {type: [standard, sprocket, max.]}
    values: {properties: [slipping]}

  forms:
    source: {page: 281}
    columns: [type, outputs]
    rows:
      - [standard, [flange, sprocket, pulley]]
      - [sprocket, [sprocket]]
      - [max., [flange, sprocket, pulley]]
      - [RADEX-N, [shaft]]

  plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [standard, 0]
      - [sprocket, 0]
      - [max., 1]
      - [RADEX-N, 9]

  # 1TFD and 2TFD have the torques of 1TF and 2TF (page 282).
  settings:
    source: {page: 283}
    columns: [size, element, T_set_min, T_Kmax]
    rows:
      - ["00", [1TF, 1TFD], 1, 3]
      - ["00", [2TF, 2TFD], 2, 5]
      - ["0", [1TF, 1TFD], 2, 10]
      - ["0", [2TF, 2TFD], 4, 20]
      - ["01", [1TF, 1TFD], 5, 35]
      - ["01", [2TF, 2TFD], 10, 70]
      - ["1", [1TF, 1TFD], 20, 75]
      - ["1", [2TF, 2TFD], 40, 150]
      - ["1", 3TF, 130, 200]
      - ["2", [1TF, 1TFD], 25, 140]
      - ["2", [2TF, 2TFD], 50, 280]
      - ["2", 3TF, 250, 400]
      - ["3", [1TF, 1TFD], 50, 300]
      - ["3", [2TF, 2TFD], 100, 600]
      - ["3", 3TF, 550, 800]
      - ["4", [1TF, 1TFD], 90, 600]
      - ["4", [2TF, 2TFD], 180, 1200]
      - ["4", 3TF, 1100, 1600]
      - ["5", [1TF, 1TFD], 400, 800]
      - ["5", [2TF, 2TFD], 800, 1600]
      - ["5", 3TF, 1400, 2100]
      - ["6", [1TF, 1TFD], 300, 1200]
      - ["6", [2TF, 2TFD], 600, 2400]
      - ["7", [1TF, 1TFD], 600, 2200]
      - ["7", [2TF, 2TFD], 1200, 4400]
      - ["8", [1TF, 1TFD], 900, 3400]
      - ["8", [2TF, 2TFD], 1800, 6800]
      - ["9", [1TF, 1TFD], 2500, 6000]
      - ["9", [2TF, 2TFD], 6000, 12000]

  special_spring:
    source: {page: 283}
    where: {size: "00", element: 1TF}
    values: {T_set_special: 0.5}

  speeds:
    source: {page: 283}
    columns: [size, n_max]
    rows:
      - ["00", 10000]
      - ["0", 8500]
      - ["01", 6600]
      - ["1", 5600]
      - ["2", 4300]
      - ["3", 3300]
      - ["4", 2700]
      - ["5", 2200]
      - ["6", 1900]
      - ["7", 1600]
      - ["8", 1300]
      - ["9", 1000]

  dimensions:
    source: {page: 283}
    where: {type: standard}
    columns: [size, outside_diameter, min_width, max_width, length]
    rows:
      - ["00", 30, 2, 6, 31]
      - ["0", 45, 2, 6, 33]
      - ["01", 58, 3, 8, 45]
      - ["1", 68, 3, 10, 52]
      - ["2", 88, 4, 12, 57]
      - ["3", 115, 5, 15, 68]
      - ["4", 140, 6, 18, 78]
      - ["5", 170, 8, 20, 92]
      - ["6", 200, 8, 23, 102]
      - ["7", 240, 8, 25, 113]
      - ["8", 285, 8, 25, 115]
      - ["9", 350, 16, 28, 162]

  bores:
    source: {page: 283}
    where: {hub: "1.0"}
    values: {hub_keyed: true, hub_joint: setscrew, hub_metal: steel}
    columns: [size, min_bore, max_bore, full_keyway_bore, hub_length]
    rows:
      - ["00", null, 10, null, 31]
      - ["0", null, 20, 19, 33]
      - ["01", null, 22, null, 45]
      - ["1", null, 25, null, 52]
      - ["2", null, 35, null, 57]
      - ["3", null, 45, null, 68]
      - ["4", null, 55, null, 78]
      - ["5", null, 65, null, 92]
      - ["6", 38, 80, null, 102]
      - ["7", 45, 100, null, 113]
      - ["8", 58, 120, null, 115]
      - ["9", 65, 140, null, 162]

  # On request and without figures: it is taken to hold no larger shaft than the keyed hub.
  taper_sleeve:
    source: {page: 283, basis: policy}
    where: {type: standard, hub: "4.5"}
    values: {hub_keyed: false, hub_joint: taper_sleeve, hub_on_request: true}
    columns: [size, max_bore]
    rows:
      - ["00", 10]
      - ["0", 19]
      - ["01", 22]
      - ["1", 25]
      - ["2", 35]
      - ["3", 45]
      - ["4", 55]
      - ["5", 65]
      - ["6", 80]
      - ["7", 100]
      - ["8", 120]
      - ["9", 140]

  sprockets:
    source: {page: 284}
    where: {type: sprocket}
    values: {integral_output: true}
    columns: [size, outside_diameter, length, chain, listed_teeth]
    rows:
      - ["01", 58, 45, 06 B-1, 23]
      - ["1", 68, 52, 08 B-1, 22]
      - ["2", 88, 57, 08 B-1, 27]
      - ["3", 115, 68, 12 B-1, 22]
      - ["4", 140, 78, 16 B-1, 21]

  wide:
    source: {page: 285}
    where: {type: max.}
    columns: [size, outside_diameter, max_width, length]
    rows:
      - ["01", 58, 33, 70]
      - ["1", 68, 43, 85]
      - ["2", 88, 54, 100]
      - ["3", 115, 62, 115]
      - ["4", 140, 91.5, 154]

errata:
  - table: sprockets
    where: {size: "01"}
    columns: [chain]
    printed: "06 B-1 (9/8 x 7/32)"
    reason:
      en: Chain 06 B-1 has a pitch of 3/8 inch, as on page 304.
      de: Die Kette 06 B-1 hat die Teilung 3/8 Zoll, wie auf Seite 304.
