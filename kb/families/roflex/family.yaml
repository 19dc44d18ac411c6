family: ROFLEX
product: coupling
source: {page: 63}
sizes: ["68", "80", "95", "110", "125", "140", "160", "180", "200", "225", "250", "280"]
aliases:
  type: {"N": [standard]}
  element: {78 ShA NBR: [78 ShA, NBR]}
  hub_material: {GJL: [cast iron, cast], sintered: [sintered steel]}

# The catalogue gives no displacements, vibratory torque, stiffness or smallest bore for this family.
types:
  "N":
    source: {page: 63}
    range: [materials, n_ratings]
    halves: [["1"], ["4"]]
    order_code: "ROFLEX {size} N ØD={first_shaft} ØD1={second_shaft}"
  SH:
    source: {page: 64}
    range: [materials, sh_ratings]
    halves: [["1"], ["3"]]
    order_code: "ROFLEX {size} SH ØD={first_shaft} ØD1={second_shaft}"

tables:
  method:
    source: {page: 62}
    values: {sizing: din740}

  character:
    source: {page: 28}
    values: {t_min: -30, t_max: 80}

  properties:
    source: {page: 28}
    columns: [type, properties]
    rows:
      - ["N", [fail_safe, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic]]
      - [SH, [fail_safe, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic, radial_removal]]

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - ["N", 0]
      - [SH, 2]

  materials:
    source: {page: 28}
    columns: [size, element, hub_material, hub_metal]
    rows:
      - ["68", T-PUR, sintered, sintered]
      - ["80..280", 78 ShA NBR, GJL, GJL]

  temperature:
    source: {page: 15}
    columns: [element, temperature_factors]
    rows:
      - [78 ShA NBR, {30: 1.0, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.6, 80: 1.8}]
      - [T-PUR, {30: 1.0, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.6, 80: 1.8}]

  starts:
    source: {page: 15}
    values: {start_factors: {100: 1.0, 200: 1.2, 400: 1.4, 800: 1.6}}

  solid_joint:
    source: {page: 63}
    where: {hub: ["1", "4"]}
    values: {hub_keyed: true, hub_joint: setscrew}

  split_joint:
    source: {page: 64}
    where: {hub: "3"}
    values: {hub_keyed: true, hub_joint: clamping}
