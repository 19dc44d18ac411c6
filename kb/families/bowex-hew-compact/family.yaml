family: BoWex HEW Compact
product: coupling
source: {page: 218}
sizes: ["42", "65", "80", "100", "125"]
aliases:
  family: {BoWex HEW Compact: [BoWex, BoWex-ELASTIC HEW Compact, HEW Compact]}
  size: {"42": [42-130], "65": [65-180], "80": [80-225], "100": [100-305], "125": [125-365]}
  type: {HEW1: [standard, HEW Compact, HEW1 Compact], HEW2: [HEW Compact, HEW2 Compact]}
  element: {T50: [50 ShA], T65: [65 ShA], T70: [70 ShA]}

types:
  HEW1:
    source: {page: 218}
    range: [ratings, hub_materials]
    halves: [[flanged], [toothed]]
    order_code: "BoWex {size} HEW Compact {element} d1 Ø{first_shaft} d2 Ø{second_shaft}"
  HEW2:  # with the reduced hub
    source: {page: 218}
    range: [ratings, hub_materials]
    halves: [[flanged], [toothed]]
    order_code: "BoWex {size} HEW2 Compact {element} d1 Ø{first_shaft} d2 Ø{second_shaft}"

tables:
  method:
    source: {page: 15}
    values: {sizing: din740, temperature_factors: {60: 1.0, 70: 1.1, 80: 1.4, 90: 1.7}}

  character:
    source: {page: 204}
    values:
      t_min: -40
      t_max: 100
      t_max_special: 120
      properties: [highly_flexible, torsionally_flexible, damping, maintenance_free, axial_plug_in, shear_type, single_cardanic]
      properties_on_request: [corrosion_resistant]

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [HEW1, 0]
      - [HEW2, 1]

  hub_materials:
    source: {page: 204}
    columns: [hub_material]
    rows:
      - [steel]

  joints:
    source: {page: 218}
    where: {hub: [toothed, flanged]}
    values: {hub_keyed: true, hub_joint: setscrew, hub_metal: steel}
