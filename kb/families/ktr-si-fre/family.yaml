family: KTR-SI FRE
product: torque_limiter
source: {page: 294}
sizes: ["9", "12", "15", "20", "00-1", "00-2", "00-3"]
aliases:
  type: {flange: [standard], customised: [customized]}
  element:  # page 296 orders 2T2 as T2
    1T1: ["{size} T1"]
    1T2: ["{size} T2"]
    1T3: ["{size} T3"]
    2T1: ["{size} T1"]
    2T2: ["{size} T2"]
    2T3: ["{size} T3"]
    3T1: ["{size} T1"]
    3T2: ["{size} T2"]
  variant: {3 elements: ["3"], 6 elements: ["6"], 9 elements: ["9"], 12 elements: ["12"]}

types:
  flange:
    source: {page: 294}
    range: [settings]
    halves: [["1.0", keyless]]
    designation: "KTR-SI FRE {size} {type} {element} {variant}"
    order_code: "KTR-SI FRE {size} {element} {variant} {first_hub} d Ø{first_shaft} {T_trip} Nm"
  customised:
    source: {page: 296}
    range: [customised_settings]
    halves: [["1.0", keyless]]
    designation: "KTR-SI FRE {size} {type} {element} {variant}"
    order_code: "KTR-SI FRE {size} {element} {variant} Ø… Ø… {length} {T_trip} Nm"  # both flanges and the length
  GEARex: {source: {page: 281}}
  RADEX-N: {source: {page: 281}}
  REVOLEX: {source: {page: 295}}

tables:
  character:
    source: {page: 291}
    values: {overload_response: idle, resets: [manual]}

  flange_properties:
    source: {page: 280}
    where: {type: [flange, customised]}
    values: {properties: [shear_type, overload_signal]}

  forms:
    source: {page: 281}
    columns: [type, outputs]
    rows:
      - [flange, [flange, sprocket, pulley]]
      - [customised, [flange, sprocket, pulley, shaft]]
      - [[GEARex, RADEX-N, REVOLEX], [shaft]]

  plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [flange, 5]
      - [[customised, GEARex, RADEX-N, REVOLEX], 9]

  settings:
    source: {page: 294}
    columns: [size, element, variant, T_set_min, T_Kmax]
    rows:
      - ["9", 1T1, 3 elements, 800, 2600]
      - ["9", 1T2, 3 elements, 1000, 4000]
      - ["9", 1T2, 6 elements, 2000, 8000]
      - ["9", 1T3, 3 elements, 2400, 5500]
      - ["9", 1T3, 6 elements, 4800, 11000]
      - ["12", 1T2, 3 elements, 1300, 5000]
      - ["12", 1T2, 6 elements, 2600, 10000]
      - ["12", 1T2, 9 elements, 3900, 15000]
      - ["12", 1T3, 3 elements, 2900, 6700]
      - ["12", 1T3, 6 elements, 5800, 13400]
      - ["12", 1T3, 9 elements, 8700, 20100]
      - ["15", 1T2, 3 elements, 1700, 6000]
      - ["15", 1T2, 6 elements, 3400, 12000]
      - ["15", 1T2, 9 elements, 5100, 18000]
      - ["15", 1T3, 3 elements, 3500, 8200]
      - ["15", 1T3, 6 elements, 7000, 16400]
      - ["15", 1T3, 9 elements, 10500, 24600]
      - ["20", 2T2, 3 elements, 5000, 15000]
      - ["20", 2T2, 6 elements, 10000, 30000]
      - ["20", 2T2, 9 elements, 15000, 45000]
      - ["20", 2T3, 3 elements, 13100, 20000]
      - ["20", 2T3, 6 elements, 26300, 40000]
      - ["20", 2T3, 9 elements, 39400, 60000]

  speeds:
    source: {page: 294}
    values: {speed_on_request: true}
    columns: [size, outside_diameter, n_max]
    rows:
      - ["9", 260, 3300]
      - ["12", 290, 2300]
      - ["15", 324, 2050]
      - ["20", 460, 1550]

  flanges:
    source: {page: 294}
    where: {type: flange}
    columns: [size, length, max_flange_radial_force, max_flange_axial_force, weight]
    rows:
      - ["9", 213.5, 18000, 13000, 38]
      - ["12", 246, 26000, 18000, 57]
      - ["15", 281, 30000, 20000, 81]
      - ["20", 366, 50000, 40000, 211]

  bores:
    source: {page: 294}
    where: {hub: "1.0"}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, max_bore]
    rows:
      - ["9", 90]
      - ["12", 120]
      - ["15", 150]
      - ["20", 200]

  # Offered without figures: it is taken to hold no larger shaft than the keyed hub.
  keyless_bores:
    source: {page: 280, basis: policy}
    where: {type: flange, hub: keyless}
    values: {hub_keyed: false, hub_joint: clamping_set, hub_on_request: true}
    columns: [size, max_bore]
    rows:
      - ["9", 90]
      - ["12", 120]
      - ["15", 150]
      - ["20", 200]

  customised_settings:
    source: {page: 296}
    where: {type: customised}
    values: {on_request: true}
    columns: [size, element, variant, T_set_min, T_Kmax]
    rows:
      - ["00-1", 1T1, 3 elements, 1200, 3800]
      - ["00-1", 1T1, 6 elements, 2400, 7600]
      - ["00-1", 1T1, 9 elements, 3600, 11400]
      - ["00-1", 1T2, 3 elements, 1700, 6000]
      - ["00-1", 1T2, 6 elements, 3400, 12000]
      - ["00-1", 1T2, 9 elements, 5100, 18000]
      - ["00-1", 1T3, 3 elements, 3500, 8200]
      - ["00-1", 1T3, 6 elements, 7000, 16400]
      - ["00-1", 1T3, 9 elements, 10500, 24600]
      - ["00-2", 2T1, 6 elements, 6800, 17200]
      - ["00-2", 2T1, 9 elements, 10200, 25800]
      - ["00-2", 2T1, 12 elements, 13600, 34400]
      - ["00-2", 2T2, 6 elements, 11700, 31900]
      - ["00-2", 2T2, 9 elements, 17550, 47850]
      - ["00-2", 2T2, 12 elements, 23400, 63800]
      - ["00-2", 2T3, 6 elements, 21200, 43000]
      - ["00-2", 2T3, 9 elements, 32400, 64500]
      - ["00-2", 2T3, 12 elements, 42400, 86000]
      - ["00-3", 3T1, 6 elements, 23000, 78000]
      - ["00-3", 3T1, 9 elements, 34500, 117000]
      - ["00-3", 3T1, 12 elements, 46000, 156000]
      - ["00-3", 3T2, 6 elements, 47000, 108000]
      - ["00-3", 3T2, 9 elements, 70500, 162000]
      - ["00-3", 3T2, 12 elements, 94000, 216000]

  # Made to order.
  customised_hubs:
    source: {page: 296}
    where: {type: customised}
    values: {max_bore: null}
    columns: [hub, hub_keyed]
    rows:
      - ["1.0", true]
      - [keyless, false]

errata:
  - table: customised_settings
    where: {size: "00-1", element: 1T2, variant: 6 elements}
    columns: [T_Kmax]
    printed: "1200"
    reason:
      en: The maximum lay below the minimum. Twice the figure for three elements is 12000 Nm, as for size 15.
      de: Das Maximum lag unter dem Minimum. Das Doppelte des Werts für drei Elemente ist 12000 Nm, wie bei Größe 15.

  - table: flanges
    columns: [max_flange_axial_force]
    printed: "(heading lost)"
    reason:
      en: The heading of the second force column is lost; beside the radial force it can only be the axial one.
      de: Die Überschrift der zweiten Kraftspalte fehlt; neben der Radialkraft kann es nur die Axialkraft sein.
