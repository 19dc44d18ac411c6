# What the torsionally stiff servo couplings have in common.
families: [TOOLFLEX, RADEX-NC]
checks: [insertion_depth, resonance_margin]
rules:
  - id: stiff_servo.insertion_depth
    check: insertion_depth
    when: '"radial_removal" in require and known(insertion_depth)'
    status: warn
    source: {page: 166}

  - id: stiff_servo.aluminium_hubs
    check: hub_material
    when: '"all_steel" in require and hub_material == "aluminium"'
    status: warn
    source: {page: 22, basis: policy}

  - id: stiff_servo.bonded_hub
    check: "{side}_hub"
    families: [TOOLFLEX, COUNTEX]
    when: hub == "1.2"
    status: warn
    source: {page: 157}

  - id: stiff_servo.no_small_keyway
    check: "{side}_hub"
    families: [TOOLFLEX, RADEX-NC, COUNTEX]
    when: shaft_keyed and hub_keyed and hub_joint != "spline" and shaft < smallest_keyed_shaft
    status: consult
    source: {document: din-6885, section: keyway sizes}

  # Advice of the older edition, which the 2023/24 method no longer prints.
  - id: stiff_servo.twist
    derive: peak_twist
    when: known(driver_inertia) and known(J_driven) and known(static_stiffness)
    value: 180 * T_AS / (pi * static_stiffness)
    unit: °
    source: {document: servo-de, section: coupling selection}

  - id: stiff_servo.natural_frequency
    derive: f_e
    when: known(driver_inertia) and known(J_driven) and known(static_stiffness)
    value: sqrt(static_stiffness * (J_A + J_L) / (J_A * J_L)) / (2 * pi)
    unit: Hz
    source: {document: servo-de, section: coupling selection}

  - id: stiff_servo.resonance_margin
    check: resonance_margin
    when: known(driver_inertia) and known(J_driven) and known(top_speed) and known(f_e)
    require: f_e >= 2 * top_speed / 60
    else: warn
    shows: [peak_twist]
    source: {document: servo-de, section: coupling selection}
