family: RADEX-NC
product: coupling
source: {page: 170}
sizes: ["5", "10", "16", "21", "26", "36", "43", "51", "61", "75"]
fields:
  angle_per_lamina: {kind: number, unit: °}
  length_over_screws: {kind: number, unit: mm}
  inertia_with_ring_hubs: {kind: number, unit: kg·m²}  # whole coupling
  m6_from_bore: {kind: number, unit: mm}
  insertion_depth: {kind: number, unit: mm}
  joint_length: {kind: number, unit: mm}
  tube_inertia: {kind: number, unit: kg·m²}  # of one metre
  stiffness_at_one_metre: {kind: number, unit: Nm/rad}

types:
  DK:
    source: {page: 172}
    range: [[small_dk, large_dk], materials]
    halves: [["2.5", "2.6", "3.5", "3.6", "6.5"], ["2.5", "2.6", "3.5", "3.6", "6.5"]]
    order_code: "RADEX-NC {size} DK {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  EK:
    source: {page: 172}
    range: [[small_ek, large_ek], materials]
    halves: [["2.5", "2.6", "3.5", "3.6", "6.5"], ["2.5", "2.6", "3.5", "3.6", "6.5"]]
    order_code: "RADEX-NC {size} EK {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  ZR:
    source: {page: 176}
    range: [zr_data, materials]
    halves: [["7.5", "7.6"], ["7.5", "7.6"]]
    order_code: "RADEX-NC {size} ZR {shaft_gap} mm {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"

tables:
  character:
    source: {page: 124}
    values: {sizing: servo, t_min: -30, t_max: 200}
  temperatures:
    source: {page: 23}
    values: {temperature_factors: {120: 1.0, 200: 1.1}}
  properties:
    source: {page: 22}
    columns: [type, properties]
    rows:
      - [DK, [backlash_free, torsionally_stiff, maintenance_free, all_steel, double_cardanic]]
      - [EK, [backlash_free, torsionally_stiff, maintenance_free, all_steel, single_cardanic]]
      - [ZR, [backlash_free, torsionally_stiff, maintenance_free, all_steel, double_cardanic, radial_removal,
              intermediate_shaft]]
  media:  # the laminae are stainless and said to stand aggressive surroundings, but no medium is named
    source: {page: 170, basis: policy}
    values: {properties_on_request: [corrosion_resistant]}
  large_bore_fit:
    source: {page: 174}
    values: {m6_from_bore: 55}
  plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [DK, 0]
      - [EK, 2]  # takes no radial offset
      - [ZR, 6]
  purposes:
    source: {page: 125}
    where: {type: ZR}
    values: {purpose: intermediate_shaft}
  ek_angle:
    source: {page: 172}
    where: {type: EK}
    values: {angular_limit: 1}
  dk_angle:
    source:
      page: 172
      basis: inferred
      reason:
        en: The table permits 1° for each set of laminae, and type DK has two. Its radial limits are 1° over the distance between them.
        de: Die Tabelle erlaubt 1° je Lamellenpaket, und die Bauart DK hat zwei. Ihre Radialwerte entsprechen 1° über deren Abstand.
    where: {type: DK}
    values: {angular_limit: 2}
  materials:
    source: {page: 173}
    columns: [size, hub_material, hub_metal]
    rows:
      - ["5..61", aluminium, Al-H]
      - ["75", steel, steel]
  hubs:
    source: {page: 171}
    columns: [hub, hub_keyed, hub_joint, hub_on_request]
    rows:
      - [["2.5", "3.5", "7.5"], false, clamping, false]
      - [["2.6", "3.6"], true, clamping, false]
      - ["6.5", false, clamping_ring, false]
      - ["7.6", true, clamping, true]
