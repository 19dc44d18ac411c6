- name: An encoder on 6 mm shafts gets the smallest COUNTEX
  drive: {application: encoder, torque: 0.05, speed: 6000, driver_shaft: 6, load_shaft: 6}
  expect:
    verdict: suitable
    family: COUNTEX
    order_code: COUNTEX 6 1.1 - Ø6 1.1 - Ø6

- name: A quarter-inch shaft does not fit size 6
  drive: {application: encoder, torque: 0.05, speed: 6000, driver_shaft: 6.35, load_shaft: 6}
  why: COUNTEX 6
  expect:
    verdict: rejected
    checks: {driver_bore: {status: fail, required: 6.35, available: 6}}

- name: The size follows the thicker shaft
  drive: {application: encoder, torque: 0.05, speed: 6000, driver_shaft: 6.35, load_shaft: 10}
  expect: {verdict: suitable, family: COUNTEX, size: "12"}

- name: Size 14 cannot be bored as small as 4 mm
  drive: {application: encoder, torque: 0.05, speed: 6000, driver_shaft: 4, load_shaft: 14}
  why: COUNTEX 14
  expect: {verdict: rejected, checks: {driver_bore: fail, load_bore: pass}}

- name: Size 14 ends at 40 m/s  # 40 · 60000 / (π · 31) = 24643 rpm
  drive: {application: encoder, torque: 0.05, speed: 25000, driver_shaft: 6, load_shaft: 6}
  why: COUNTEX 14
  expect:
    checks: {speed: {status: fail, available: 24643}}

- name: Size 6 lets the shafts part by 0.5 mm  # +0.6 mm
  drive: {application: encoder, torque: 0.05, speed: 6000, driver_shaft: 6, load_shaft: 6, axial_offset: 0.5}
  why: COUNTEX 6
  expect: {checks: {misalignment: pass}}

- name: Size 6 does not let them close by 0.5 mm  # -0.3 mm
  drive: {application: encoder, torque: 0.05, speed: 6000, driver_shaft: 6, load_shaft: 6, axial_offset: -0.5}
  why: COUNTEX 6
  expect: {checks: {misalignment: fail}}

- name: The hub without a setscrew must be bonded or pressed on
  drive: {application: encoder, torque: 0.05, speed: 6000, driver_shaft: 6, load_shaft: 6}
  why: COUNTEX 6 1.2
  expect: {verdict: suitable, checks: {stiff_servo.bonded_hub: warn}}

- name: A 4 mm shaft has no standard keyway
  drive: {application: encoder, torque: 0.05, speed: 6000, driver_shaft: 4, load_shaft: 6, keyed: true}
  why: COUNTEX 6 1.0
  expect: {verdict: consult, checks: {stiff_servo.no_small_keyway: consult}}
