# Rules shared with RADEX-NC or COUNTEX are in stiff-servo.yaml.
families: [TOOLFLEX]
checks: [bending_speed]
rules:
  - id: toolflex.bending_speed
    check: bending_speed
    when: type == "ZR"
    status: consult
    source: {page: 168}

  - id: toolflex.flange_on_request
    check: on_request
    when: purpose == "flange_shaft"
    status: consult
    source: {page: 157}

  - id: toolflex.bonded_tube
    check: temperature
    when: type == "ZR" and temperature > t_max_bonded and temperature <= t_max
    require: temperature <= t_max_bonded
    else: consult
    source: {page: 168, basis: policy}

  # In every other kind of drive the missing friction torque already calls for consultation.
  - id: toolflex.very_low_torque
    check: "{side}_friction_torque"
    when: known(torque) and method == "encoder" and hub in ["1.1", "1.2"]
    require: highest_torque <= very_low_torque
    else: consult
    source: {page: 157, basis: policy}
