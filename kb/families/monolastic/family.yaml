family: MONOLASTIC
product: coupling
source: {page: 236}
sizes: ["22", "28", "32", "50-140", "50-165", "50-170", "60-165", "30", "50", G50, "65", "75"]
aliases:
  type: {SAE: [standard], 3-hole: [3 holes, 3-Loch]}
  element: {T65: [65 ShA], T70: [70 ShA]}

# The catalogue prints no ordering example.
types:
  SAE:
    source: {page: 237}
    range: [sae_ratings]
    halves: {load: [spline]}
    order_code: "MONOLASTIC {size} SAE {element} {flange_code}"
  3-hole:
    source: {page: 236}
    range: [three_hole_ratings]
    halves: {load: [spline]}
  # Shown as examples of installation, without ratings
  32-188: {source: {page: 238}}
  32 S: {source: {page: 238}}
  50-270: {source: {page: 239}}
  65/T48: {source: {page: 239}}
  75-395: {source: {page: 239}}

tables:
  method:
    source: {page: 15}
    values: {sizing: hydrostatic, temperature_factors: {60: 1.0, 70: 1.1, 80: 1.4, 90: 1.7}}

  character:
    source: {page: 222}
    values:
      t_min: -40
      t_max: 100
      max_engine_power: 250
      family_max_torque: 1850
      properties: [torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic]

  ranking:
    source: {basis: policy}
    values: {purpose: flywheel}
    columns: [type, plainness]
    rows:
      - [SAE, 2]
      - ["3-hole", 3]
      - [["32-188", "32 S", "50-270", "65/T48", "75-395"], 9]

  joints:
    source: {page: 222}
    where: {hub: spline}
    values: {hub_keyed: false, hub_joint: spline}

  engines:  # KUBOTA Super 5: page 232
    source: {page: 238}
    columns: [size, engine_flanges]
    rows:
      - ["28", {KUBOTA Super 5: Ø124, KUBOTA Super Mini: KUBOTA Super Mini}]
      - ["50", {Perkins 403-13/15: Perkins 403-13/15}]
