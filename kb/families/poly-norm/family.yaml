family: POLY-NORM
product: coupling
source: {page: 65}
sizes: ["28", "32", "38", "42", "48", "55", "60", "65", "75", "85", "90", "100", "110", "125", "140", "160", "180", "200", "220", "240", "260", "280"]
aliases:
  family: {POLY-NORM: [POLYNORM]}
  type:
    AR: [standard]
    AR-TB: [TB, AR taper]
    AR-BTA: [BTA]
    ADR-BTA: [BTA]
    AR-SBA: [SBA]
    ADR-SBA: [SBA]
  element: {78 ShA NBR: [78 ShA, NBR], 84 ShA T-PUR: [84 ShA, T-PUR]}
  hub_material: {GJL: [cast iron, cast]}

types:
  AR:
    source: {page: 67}
    range: [materials, ar_dimensions]
    halves: [["1"], ["1"]]
    order_code: "POLY-NORM {size} AR Ø{driver_shaft} Ø{load_shaft}"
  AR-TB:  # type AR for taper clamping sleeves; the variant is the sleeve
    source: {page: 68}
    range: [materials, sleeves]
    halves: [[TB1, TB2], [TB1, TB2]]
    order_code: "POLY-NORM {size} AR-TB {variant} {driver_hub} Ø{driver_shaft} {load_hub} Ø{load_shaft}"
  ADR:
    source: {page: 69}
    range: [materials, adr_dimensions]
    halves: [["1"], [3D]]
    order_code: "POLY-NORM {size} ADR d1=Ø{first_shaft} d2=Ø{second_shaft}"
  AR-BTA:  # NnD in the order code: with a keyway to DIN
    source: {page: 70}
    range: [materials, drums]
    halves: [["1"], [brake hub]]
    order_code: "POLY-NORM {size} AR-BTA Ø{brake_size} x {brake_width} d1=Ø{first_shaft} NnD d3=Ø{second_shaft} NnD"
  ADR-BTA:
    source: {page: 70}
    range: [materials, drums]
    halves: [["3D"], [brake hub]]
    order_code: "POLY-NORM {size} ADR-BTA Ø{brake_size} x {brake_width} d2=Ø{first_shaft} NnD d3=Ø{second_shaft} NnD"
  AR-SBA:
    source: {page: 70}
    range: [materials, disks]
    halves: [["1"], [brake hub]]
    order_code: "POLY-NORM {size} AR-SBA Ø{brake_size} x {brake_width} d1=Ø{first_shaft} NnD d3=Ø{second_shaft} NnD"
  ADR-SBA:
    source: {page: 70}
    range: [materials, disks]
    halves: [["3D"], [brake hub]]
    order_code: "POLY-NORM {size} ADR-SBA Ø{brake_size} x {brake_width} d2=Ø{first_shaft} NnD d3=Ø{second_shaft} NnD"
  ADR-SB: {source: {page: 71}}
  AZR:
    source: {page: 72}
    range: [materials, azr_spacers]
    halves: [[4N], [4N]]
    order_code: "POLY-NORM {size} AZR {nearest_gap} Ø{driver_shaft} Ø{load_shaft}"

tables:
  method:
    source: {page: 66}
    values: {sizing: din740}

  character:
    source: {page: 28}
    values: {t_min: -30, t_max: 80, properties_on_request: [corrosion_resistant]}

  properties:
    source: {page: 28}
    columns: [type, properties]
    rows:
      - [[AR, AR-BTA, AR-SBA], [fail_safe, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic]]
      - [AR-TB, [fail_safe, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic, taper_sleeve]]
      - [[ADR, ADR-BTA, ADR-SBA, ADR-SB], [fail_safe, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic, radial_removal]]
      - [AZR, [fail_safe, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic, radial_removal, spacer]]

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [AR, 0]
      - [ADR, 2]
      - [[AR-TB, AZR], 3]
      - [[AR-BTA, AR-SBA], 4]
      - [[ADR-BTA, ADR-SBA, ADR-SB], 5]

  purposes:
    source: {basis: policy}
    columns: [type, purpose]
    rows:
      - [AR-TB, taper_sleeve]
      - [[AR-BTA, ADR-BTA], brake_drum]
      - [[AR-SBA, ADR-SBA, ADR-SB], brake_disk]
      - [AZR, spacer]

  materials:
    source: {page: 67}
    where: {hub_material: GJL}
    columns: [size, element]
    rows:
      - ["28..180", 78 ShA NBR]
      - ["200..280", 84 ShA T-PUR]

  temperature:
    source: {page: 15}
    columns: [element, temperature_factors]
    rows:
      - [78 ShA NBR, {30: 1.0, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.6, 80: 1.8}]
      - [84 ShA T-PUR, {30: 1.0, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.6, 80: 1.8}]

  standard_joint:
    source: {page: 67}
    where: {hub: "1"}
    values: {hub_keyed: true, hub_joint: setscrew, hub_metal: GJL}

  sleeve_joint:
    source: {page: 68}
    where: {hub: [TB1, TB2]}
    values: {hub_keyed: true, hub_joint: taper_sleeve, hub_metal: GJL}

  flange_joint:
    source: {page: 69}
    where: {hub: 3D}
    values: {hub_keyed: true, hub_joint: setscrew, hub_metal: GJS}

  brake_joint:
    source: {page: 70}
    where: {hub: brake hub}
    values: {hub_keyed: true, hub_joint: setscrew, hub_metal: GJL}

  spacer_joint:
    source: {page: 72}
    where: {hub: 4N}
    values: {hub_keyed: true, hub_joint: setscrew, hub_metal: steel}
