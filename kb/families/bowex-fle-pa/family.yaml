family: BoWex FLE-PA
product: coupling
source: {page: 224}
sizes: ["28", "48", T 48, T 55, "65", T 65, T 70, "80", T 80, "100", T 100, "125", T 125]
aliases:
  family: {BoWex FLE-PA: [BoWex, FLE-PA]}
  type: {standard: [FLE-PA]}
  hub: {spline: [L]}  # the last letter of an order for a splined pump with its flange, as in B-2L
order_options: [p, sae, a, b, c, d, e]  # the code of a spline hub, the engine housing and the pump flange

types:
  standard:
    source: {page: 224}
    range: [dimensions, hub_materials]
    halves: {load: [keyed, spline]}
    designation: "BoWex {size} FLE-PA"
    order_code: "BoWex {size} FLE-PA {flange_code} {hub_code} Ø{load_shaft}"

tables:
  method:
    source: {page: 15}
    values: {sizing: hydrostatic, temperature_factors: {80: 1.0, 90: 1.2, 100: 1.4, 110: 1.6, 120: 1.8}}

  character:
    source: {page: 222}
    values:
      t_min: -25
      t_max: 130
      max_engine_power: 800
      properties: [torsionally_stiff, maintenance_free, axial_plug_in, single_cardanic]
      radial_limit: 0.5

  ranking:
    source: {basis: policy}
    values: {plainness: 0, purpose: flywheel}

  hub_materials:
    source:
      page: 222
      basis: inferred
      reason:
        en: "These are the hubs of the BoWex standard programme, which are of steel."
        de: "Es sind die Naben des BoWex-Standardprogramms, die aus Stahl bestehen."
    columns: [hub_material]
    rows:
      - [steel]

  joints:
    source: {page: 228}
    columns: [hub, hub_keyed, hub_joint, hub_metal]
    rows:
      - [keyed, true, plain, steel]
      - [spline, false, spline, steel]
