# Whether a hub takes a shaft: bore, kind of joint and keyway pressure.
products: [coupling, torque_limiter]
rules:
  - id: bore.largest
    check: "{side}_bore"
    when: not shaft < min_bore and not (known(shaft) and known(listed_bores) and shaft not in listed_bores and not shaft > max_bore)
    require: shaft <= max_bore
    needs: [shaft]
    source: {basis: policy}

  - id: bore.smallest
    check: "{side}_bore"
    when: shaft < min_bore
    require: shaft >= min_bore
    source: {basis: policy}

  - id: bore.not_listed
    check: "{side}_bore"
    when: known(shaft) and known(listed_bores) and shaft not in listed_bores and not shaft > max_bore and not shaft < min_bore
    status: fail
    shows: [listed_bores]
    source: {basis: policy}

  - id: hub.needs_key
    check: "{side}_hub"
    when: not shaft_keyed and hub_keyed and hub_joint != "spline"
    status: fail
    source: {basis: policy}

  - id: hub.keyless_on_keyed_shaft
    check: "{side}_hub"
    when: shaft_keyed and not hub_keyed and hub_joint != "spline"
    status: consult
    source: {basis: policy}

  - id: hub.unwanted_spline
    check: "{side}_hub"
    when: not splined_load and hub_joint == "spline" and sizing != "hydrostatic"
    status: fail
    source: {basis: policy}

  - id: hub.pump_spline
    check: "{side}_hub"
    when: not splined_load and hub_joint == "spline" and sizing == "hydrostatic"
    status: consult
    source: {basis: policy}

  - id: hub.spline
    check: spline
    when: 'splined_load and side == "load" and (hub_joint == "spline" or purpose == "spline" or "spline" in properties)'
    status: pass
    source: {basis: policy}

  - id: hub.no_spline
    check: spline
    when: 'splined_load and side == "load" and hub_joint != "spline" and purpose != "spline" and "spline" not in properties'
    status: fail
    source: {basis: policy}

  - id: hub.on_request
    check: "{side}_hub"
    when: hub_on_request
    status: consult
    source: {basis: policy}

  - id: hub.key_backlash
    check: "{side}_hub"
    when: reversing and "backlash_free" in require and hub_keyed and hub_joint in ["plain", "setscrew"]
    status: fail
    source: {page: 132}

  - id: hub.key_backlash_in_servo
    check: "{side}_hub"
    when: reversing and servo_drive and "backlash_free" not in require and hub_keyed and hub_joint in ["plain", "setscrew"]
    status: warn
    source: {page: 132}

  # One key, bearing over the hub's length up to 1.3 diameters.
  - id: keyway.pressure
    derive: key_pressure
    when: shaft_keyed and hub_keyed and shaft >= smallest_keyed_shaft and hub_joint != "spline"
    value: 2000 * highest_torque / (shaft * (up_to(key_heights, shaft) - up_to(keyway_depths, shaft)) * min(hub_length, 1.3 * shaft))
    unit: N/mm²
    source: {document: din-6892, section: surface pressure}

  - id: keyway.permissible_pressure
    check: "{side}_keyway"
    when: known(key_pressure) and hub_metal in keys(keyway_pressures)
    require: key_pressure <= at(keyway_pressures, hub_metal)
    else: warn
    source: {page: 15}

  - id: keyway.warm_polyamide
    check: "{side}_keyway"
    when: temperature > polyamide_keyway_temperature and hub_keyed and hub_metal == "polyamide"
    status: warn
    source: {page: 15}
