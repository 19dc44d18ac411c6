family: POLY
product: coupling
source: {page: 74}
sizes: ["8", "9", "10", "12", "14", "15", "17", "20", "22", "25", "30", "35"]  # 19, 28 and 40 are mentioned on pages 73 to 76 but have no ratings
aliases:
  type: {PKZ: [standard]}
  element: {92 ShA NBR: [92 ShA, NBR]}
  hub_material: {GJL: [cast iron, cast]}

# The half that is preferred on the driving side stands first.
types:
  PKZ:
    source: {page: 74}
    range: [materials, pocket_hub]
    halves: [[2Z], ["1"]]
    order_code: "POLY PKZ {size} d1=Ø{second_shaft} d2=Ø{first_shaft}"
  PKD:
    source: {page: 74}
    range: [materials, flange_hub]
    halves: [["1"], [2D]]
    order_code: "POLY PKD {size} d1=Ø{first_shaft} d2=Ø{second_shaft}"
  PKA:
    source: {page: 75}
    range: [materials, pka_spacers]
    halves: [[1A], [2A]]
    order_code: "POLY PKA {size} {nearest_gap} Ø{first_shaft} Ø{second_shaft}"

tables:
  method:
    source: {page: 15}
    values: {sizing: din740}

  character:
    source: {page: 28}
    values: {t_min: -30, t_max: 80, properties_on_request: [corrosion_resistant]}

  properties:
    source: {page: 28}
    columns: [type, properties]
    rows:
      - [PKZ, [shear_type, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic]]
      - [PKD, [shear_type, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic, radial_removal]]
      - [PKA, [shear_type, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic, radial_removal, spacer]]

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [PKZ, 0]
      - [PKD, 2]
      - [PKA, 3]

  purposes:
    source: {basis: policy}
    where: {type: PKA}
    values: {purpose: spacer}

  materials:
    source: {page: 74}
    columns: [element, hub_material]
    rows:
      - [92 ShA NBR, GJL]

  temperature:
    source: {page: 15}
    values: {temperature_factors: {30: 1.0, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.6, 80: 1.8}}

  cast_joint:
    source: {page: 74}
    where: {hub: ["1", 2Z]}
    values: {hub_keyed: true, hub_joint: setscrew, hub_metal: GJL}

  flange_joint:
    source: {page: 74}
    where: {hub: 2D}
    values: {hub_keyed: true, hub_joint: setscrew, hub_metal: steel}

  spacer_joint:
    source: {page: 75}
    where: {hub: [1A, 2A]}
    values: {hub_keyed: true, hub_joint: setscrew, hub_metal: steel}
