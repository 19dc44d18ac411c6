# What each type is for, and what it is made of.
tables:
  method:
    source: {page: 19}
    values: {sizing: operating_factors, temperature_factors: {80: 1.0}}

  character:
    source: {page: 88}
    values:
      t_min: -20
      t_max: 80
      t_min_special: -40
      t_max_special: 120
      hub_metal: steel
      properties_on_request: [electrically_insulating, corrosion_resistant]

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [FA, 0]
      - [[DA, FB, FAB], 1]
      - [[DB, DAB], 2]
      - [[FBR, FH], 4]
      - [[DBR, DH, FR, SD], 5]
      - [DR, 6]
      - [[VD, I, BK], 9]

  purposes:
    source: {page: 89, basis: policy}
    columns: [type, purpose]
    rows:
      - [[FBR, DBR], brake_disk]
      - [[FH, DH], spacer]
      - [SD, shiftable]
      - [[VD, I, BK], by_name]

  properties:
    source: {page: 88}
    columns: [type, properties]
    rows:
      - [[FA, FB, FAB, DA, DB, DAB, FBR, DBR, VD, I], [torsionally_stiff, fail_safe, all_steel, double_cardanic]]
      - [[FH, DH], [torsionally_stiff, fail_safe, all_steel, double_cardanic, spacer, intermediate_shaft]]
      - [SD, [torsionally_stiff, fail_safe, all_steel, double_cardanic, shiftable]]
      - [[FR, DR], [torsionally_stiff, fail_safe, all_steel, single_cardanic]]
      - [BK, [torsionally_stiff, all_steel, double_cardanic]]  # its shear pins part under overload

  mounting:  # type VD is the one for vertical shafts
    source: {page: 89}
    where: {type: [FA, FB, FAB, DA, DB, DAB, FBR, DBR, FH, DH, SD, FR, DR, I, BK]}
    values: {horizontal_only: true}

  shifting_speed:
    source: {page: 116}
    where: {type: SD}
    values: {shift_speed_limit: 20}

  hub_types:
    source: {page: 108}
    where: {hub: [toothed, rigid]}
    values: {hub_keyed: true, hub_joint: plain}
