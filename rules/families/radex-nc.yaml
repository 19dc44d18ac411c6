# Rules shared with TOOLFLEX are in stiff-servo.yaml.
families: [RADEX-NC]
checks: [bending_speed, hub_pairing]
rules:
  - id: radex_nc.bending_speed
    check: bending_speed
    when: type == "ZR"
    status: consult
    source: {page: 176}

  - id: radex_nc.ring_hub_inertia
    derive: hub_inertia
    when: hub == "6.5"
    value: inertia_with_ring_hubs / 2
    unit: kg·m²
    source: {page: 174}

  - id: radex_nc.length_over_screws
    derive: overall_length
    when: known(max_length) and hub == "6.5"
    value: length_over_screws
    unit: mm
    priority: 100
    source: {page: 174}

  - id: radex_nc.large_bore_fit
    check: "{side}_hub"
    when: '"shaft_fit" not in stated and shaft_fit != "m6" and hub == "6.5" and shaft >= m6_from_bore'
    status: warn
    source: {page: 174}

  - id: radex_nc.other_fit_on_large_bore
    check: "{side}_hub"
    when: '"shaft_fit" in stated and shaft_fit != "m6" and hub == "6.5" and shaft >= m6_from_bore'
    status: consult
    source: {page: 174}

  # The sentence that demands s = 2 names the keyed clamping hubs too, though only in brackets.
  - id: radex_nc.keyed_hub_safety_factor
    check: atex
    when: >-
      explosive_atmosphere and hub_keyed and method != "encoder"
      and atex_safety_factor * highest_torque * S_t * S_Z > T_KN
    require: T_KN >= atex_safety_factor * highest_torque * S_t * S_Z
    else: consult
    otherwise: true
    priority: 121
    shows: [hub]
    source: {page: 170, basis: policy}

  - id: radex_nc.unlike_hubs
    check: hub_pairing
    when: driver_hub.hub_joint != load_hub.hub_joint
    status: warn
    source: {page: 174, basis: policy}
