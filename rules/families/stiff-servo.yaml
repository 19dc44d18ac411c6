# What the torsionally stiff servo couplings have in common.
families: [TOOLFLEX, RADEX-NC]
checks: [insertion_depth]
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
