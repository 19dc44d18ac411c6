- name: The top of the range passes
  drive: {torque: 10, temperature: 80}
  why: &nbr POLY-NORM 48 AR
  expect: {verdict: suitable, checks: {temperature: {status: pass, required: 80, available: 80}}}

- name: Above it fails
  drive: {torque: 10, temperature: 81}
  why: *nbr
  expect: {verdict: rejected, checks: {temperature.too_hot: fail}, silent: [temperature.in_range]}

- name: The bottom of the range passes
  drive: {torque: 10, min_temperature: -30}
  why: *nbr
  expect: {verdict: suitable, checks: {temperature: pass}}

- name: Below it fails
  drive: {torque: 10, temperature: -31}
  why: *nbr
  expect: {verdict: rejected, checks: {temperature.too_cold: fail}, silent: [temperature.in_range]}

- name: Heat that needs a special version  # standard -20 to 80 °C, special -40 to 120 °C
  drive: {torque: 500, temperature: 120}
  why: &gear GEARex FA 20 steel
  expect: {verdict: consult, checks: {temperature.special_heat: consult}}

- name: Heat beyond the special version
  drive: {torque: 500, temperature: 121}
  why: *gear
  expect: {verdict: rejected, checks: {temperature: fail}}

- name: Cold that needs a special version
  drive: {torque: 500, min_temperature: -40}
  why: *gear
  expect: {verdict: consult, checks: {temperature.special_cold: consult}}

- name: Cold beyond the special version
  drive: {torque: 500, min_temperature: -41}
  why: *gear
  expect: {verdict: rejected, checks: {temperature: fail}}

- name: Inside the range but past the factors  # 280 °C are allowed, S_t ends with 1.43 at 270 °C
  drive: {torque: 1000, operating_factor: 1.5, temperature: 275}
  why: RADEX-N 85 NN
  expect: {verdict: consult, checks: {temperature.no_hot_factor: consult, rated_torque: {required: 2145}}}

- name: Past the factors fails if even the last one does  # 1500 Nm · 1.5 · 1.43
  drive: {torque: 1500, operating_factor: 1.5, temperature: 275}
  why: RADEX-N 85 NN
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 3217.5}}}

- name: A lowest temperature above the assumed highest
  drive: {torque: 10, min_temperature: 50}
  why: *nbr
  expect: {verdict: consult, checks: {temperature.highest_missing: consult}}

- name: The listed speed passes
  drive: {torque: 500, speed: 5400}
  why: *gear
  expect: {verdict: suitable, checks: {speed: {status: pass, required: 5400, available: 5400}}}

- name: The highest speed counts, not the rated one
  drive: {torque: 500, speed: 1500, max_speed: 5401}
  why: *gear
  expect: {verdict: rejected, checks: {speed.within_limit: {status: fail, required: 5401}}}

- name: The highest speed alone is checked
  drive: {torque: 500, max_speed: 5401}
  why: *gear
  expect: {checks: {speed: fail}}

- name: A higher speed on request still fails  # π · 191 mm · 6000 rpm = 60 m/s
  drive: {torque: 500, speed: 6000}
  why: RADEX-N 85 NN
  expect: {verdict: rejected, facts: {rim_speed: 60.0}, checks: {speed.higher_on_request: {status: fail, available: 5900}}}

- name: A type with no listed speed is for KTR
  drive: {torque: 500, speed: 1000}
  why: GEARex FH 20 steel
  expect: {verdict: consult, checks: {speed: consult}}

- name: Cold inside the range but before the factors  # allowed from -30 °C, S_t from -20 °C
  drive: {torque: 10, application: main spindle, min_temperature: -21}
  why: ROTEX GS 38 HP 64 ShD
  expect: {verdict: consult, checks: {temperature.no_cold_factor: consult}}

- name: Frost with no listed limit
  drive: {torque: 10, min_temperature: -10}
  why: ROTEX DKM
  expect: {checks: {temperature.unknown_cold_limit: consult}}
