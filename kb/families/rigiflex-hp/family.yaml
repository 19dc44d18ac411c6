family: RIGIFLEX-HP
product: coupling
source: {page: 200}
sizes: ["158", "168", "188", "208", "228", "248", "278", "318", "358", "388"]
fields:
  laminae_angle: {kind: number, unit: °}  # of one laminae set
  laminae_width: {kind: number, unit: mm}  # E1
  laminae_stiffness: {kind: number, unit: Nm/rad}  # of one laminae set
  made_to_length: {kind: flag}  # the customer states the shaft gap
  tube_diameter: {kind: number, unit: mm}
  reference_gap: {kind: number, unit: mm}  # the shaft gap at which the next four are printed
  reference_radial: {kind: number, unit: mm}
  reference_stiffness: {kind: number, unit: Nm/rad}
  reference_weight: {kind: number, unit: kg}
  reference_inertia: {kind: number, unit: kg·m²}
  spacer_stiffness: {kind: number, unit: Nm²/rad}  # the next three are printed per millimetre
  spacer_weight_per_metre: {kind: number, unit: kg}
  spacer_inertia_per_metre: {kind: number, unit: kg·m²}

types:
  C:
    source: {page: 200}
    range: [type_c]
    halves: [[cylindrical, keyless], [cylindrical, keyless]]
    order_code: "RIGIFLEX-HP {size} C Ø{first_shaft} Ø{second_shaft} {shaft_gap}"
  L:
    source: {page: 201}
    range: [type_l]
    halves: [[cylindrical, keyless], [cylindrical, keyless]]
    order_code: "RIGIFLEX-HP {size} L Ø{first_shaft} Ø{second_shaft} {shaft_gap}"

tables:
  character:
    source: {page: 18}
    values: {sizing: operating_factors}
  properties:
    source: {page: 182}
    values:
      properties: [torsionally_stiff, backlash_free, maintenance_free, all_steel, double_cardanic, spacer, radial_removal]
      properties_on_request: [corrosion_resistant]
      hub_metal: steel
  temperature_range:
    source: {page: 182}
    values: {t_max: 280}
  temperature_factors:
    source: {page: 19}
    values: {t_min: -30, temperature_factors: {150: 1.0, 200: 1.10, 230: 1.25, 270: 1.43}}
  cold:  # no lowest temperature is printed, so below the factor table KTR decides
    source: {page: 19, basis: policy}
    values: {t_min_special: -273}
  spacer:
    source: {page: 200}
    values: {made_to_length: true, reference_gap: 457.2}
  installation:  # nothing is printed about vertical shafts, so the limit of the other laminae couplings applies
    source: {page: 194, basis: policy}
    values: {horizontal_only: true}
  hub_types:  # only a cylindrical finish bore is printed; it counts as keyed, since there is no friction torque
    source: {page: 200, basis: policy}
    where: {hub: cylindrical}
    values: {hub_keyed: true, hub_joint: plain}
  keyless_hubs:  # neither offered nor ruled out, so KTR decides
    source: {page: 200, basis: policy}
    where: {hub: keyless}
    values: {hub_keyed: false, hub_joint: plain, hub_on_request: true}
  plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [C, 0]
      - [L, 0]
