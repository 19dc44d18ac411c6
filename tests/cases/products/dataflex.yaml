- name: 300 Nm with a peak at the static limit  # 1.5 · 300 = 450
  drive: {product: torque_sensor, torque: 300, peak_torque: 450, speed: 3000, driver_shaft: 60, load_shaft: 42,
          shaft_gap: 227, temperature: 55}
  expect:
    designation: DATAFLEX 32/300
    order_code: DATAFLEX 32/300 DF2
    verdict: suitable
    facts: {recommended_coupling: RADEX-N 60 NN}
    checks:
      rated_torque: {required: 300, available: 300}
      sensor.overload: {status: pass, required: 450, available: 450}
      sensor.peak_off_scale: warn
      shaft_gap: pass

- name: A higher peak takes the next size
  drive: {product: torque_sensor, torque: 300, peak_torque: 451}
  expect: {size: 32/500}

- name: So does a larger torque to measure
  drive: {product: torque_sensor, torque: 100, measured_torque: 301}
  expect: {size: 32/500, checks: {rated_torque: {required: 301}}}

- name: Above 55 °C nothing serves
  drive: {product: torque_sensor, torque: 100, temperature: 56}
  expect: {recommended: null}

- name: Frost, speed and a short gap fail
  drive: {torque: 100, min_temperature: -1, speed: 7600, shaft_gap: 170}
  why: DATAFLEX 32/300
  expect: {checks: {temperature: fail, speed: {status: fail, available: 7500}, shaft_gap: fail}}

- name: The couplings limit speed, bores and room
  drive: {torque: 500, speed: 5200, driver_shaft: 85, load_shaft: 85, max_diameter: 100, max_length: 300, angular_offset: 0.2}
  why: DATAFLEX 42/1000
  expect:
    verdict: consult
    checks:
      speed: {status: consult, available: 5100}
      driver_bore: consult
      load_bore: consult
      max_diameter: {status: consult, required: 179}
      max_length: {status: consult, required: 400}
      misalignment: consult

- name: A radial force takes a larger sensor  # 16/10 bears 12 N, 16/30 37 N
  drive: {product: torque_sensor, torque: 5, radial_force: 13}
  expect: {size: 16/30, checks: {radial_force: {available: 37}}}

- name: Side loads that pass singly but not together  # 1500 / 2300 + 1.6 / 3.2 = 1.152
  drive: {torque: 10, axial_force: 1.5 kN, bending_moment: 1.6}
  why: DATAFLEX 16/30
  expect: {checks: {axial_force: pass, bending_moment: pass, side_loads: {status: consult, required: 1.152}}}

- name: The error is a share of the range  # 0.1 % of 1000 = 1 Nm
  drive: {torque: 201, max_measuring_error: 0.5}
  why: DATAFLEX 42/1000
  expect: {checks: {measuring_error: {status: fail, required: 1}}}

- name: The second range is finer  # 0.2 % of 200 = 0.4 Nm
  drive: {torque: 200, max_measuring_error: 0.5, speed_signal: true}
  why: DATAFLEX 42/1000
  expect: {verdict: suitable, checks: {measuring_error: {status: pass, required: 0.4}}}

- name: DATAFLEX 110 has no fixed coupling
  drive: {product: torque_sensor, torque: 15000}
  expect: {size: 110/20000, fired: [sensor.no_fixed_coupling]}

- name: Beyond 20 kNm a customised shaft
  drive: {product: torque_sensor, torque: 50000}
  expect: {type: customised, verdict: consult, checks: {rated_torque: {status: pass, available: 500000}}}

- name: Only that one has a current output
  drive: {product: torque_sensor, torque: 100, current_output: true}
  expect: {type: customised, verdict: consult}

- name: Beyond 500 kNm nothing
  drive: {product: torque_sensor, torque: 600000}
  expect: {recommended: null}

- name: A thick shaft makes the sensor coarse  # 48 mm needs RADEX-N 60; 0.2 % of 60 = 0.12 Nm > 1 % of 5 Nm
  drive: {product: torque_sensor, torque: 5, driver_shaft: 48}
  expect: {size: 32/300, facts: {measuring_error: 0.12}, checks: {sensor.coarse: warn}}

- name: At 12 Nm the same error is 1 %
  drive: {product: torque_sensor, torque: 12, driver_shaft: 48}
  expect: {size: 32/300, silent: [sensor.coarse]}
