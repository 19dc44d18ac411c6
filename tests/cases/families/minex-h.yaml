- name: HB 60/16 slips continuously at 229 rpm      # 4 · 229 / 9.55 = 95.92 W
  drive: {torque: 3.5, speed: 1000, slip_speed: 229}
  expect:
    verdict: suitable
    family: MINEX-H
    size: HB 60/16
    checks: {slip_heat: {status: pass, required: 95.92, available: 96}, peak_torque: warn}

- name: At 230 rpm it overheats      # 4 · 230 / 9.55 = 96.34 W
  drive: {torque: 3.5, speed: 1000, slip_speed: 230}
  why: MINEX-H HB 60/16
  expect: {verdict: rejected, checks: {slip_heat: {status: fail, required: 96.34}}}

- name: A share of the cycle lowers the heat of a stalled load      # 4 · 1000 / 9.55 · 0.2 = 83.77 W
  drive: {torque: 3.5, speed: 1000, slip_share: 20 %}
  why: MINEX-H HB 60/16
  expect: {verdict: suitable, checks: {slip_heat: {status: pass, required: 83.77}}}

- name: The running torque must stay below the slip torque
  drive: {torque: 4, speed: 1000, require: [slipping]}
  why: MINEX-H HB 60/16
  expect: {verdict: rejected, checks: {rated_torque: fail, slip_heat: not_checked}}

- name: The lowest slip torque that is enough wins      # 2 Nm, although HB 48/12 with 2.4 Nm is smaller
  drive: {torque: 1.5, speed: 1000, require: [slipping]}
  expect: {size: HA 60/16}

- name: The slip speed has the speed limit too
  drive: {torque: 1, speed: 1000, slip_speed: 2000, slip_share: 0.01}
  why: MINEX-H HB 60/16
  expect: {verdict: rejected, checks: {minex_h.slip_speed: {status: fail, available: 1800}}}

- name: Warm surroundings have no figures
  drive: {torque: 1, speed: 1000, slip_speed: 50, temperature: 60}
  why: MINEX-H HB 60/16
  expect: {verdict: consult, checks: {temperature: consult}}

- name: Frost has no figures
  drive: {torque: 1, speed: 1000, slip_speed: 50, min_temperature: -10}
  why: MINEX-H HB 60/16
  expect: {verdict: consult, checks: {temperature.unknown_cold_limit: consult}}
