- name: Size 30 just carries a peak of 23 Nm  # 23 · 1.5 = 34.5 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000, driver_shaft: 19, load_shaft: 24}
  why: TOOLFLEX 30 S
  expect:
    verdict: suitable
    order_code: TOOLFLEX 30 S 2.5 - Ø19 2.5 - Ø24
    checks:
      peak_torque: {status: pass, required: 34.5, available: 35}
      driver_friction_torque: {status: pass, required: 23, available: 38.5}
      load_friction_torque: {status: pass, available: 41.9}

- name: Size 30 is too weak for a peak of 24 Nm  # 24 · 1.5 = 36 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 24, speed: 3000, driver_shaft: 19, load_shaft: 24}
  why: TOOLFLEX 30 S
  expect:
    verdict: rejected
    checks: {peak_torque: {status: fail, required: 36, available: 35}}

- name: The next size takes the peak of 24 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 24, speed: 3000,
          driver_shaft: 19, load_shaft: 24, only: TOOLFLEX}
  expect: {verdict: suitable, type: S, size: "38"}

- name: Above 120 °C the temperature factor tips size 30  # 23 · 1.1 · 1.5 = 37.95 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 19, load_shaft: 24, temperature: 130}
  why: TOOLFLEX 30 S
  expect:
    facts: {S_t: 1.1}
    checks: {temperature: pass, peak_torque: {status: fail, required: 37.95}}

- name: The bonded size 12 ends at 100 °C
  drive: {driver: servo_motor, motion: uniform, torque: 0.5, speed: 3000, temperature: 110}
  why: TOOLFLEX 12 S 2.5
  expect:
    checks: {temperature: {status: fail, required: 110, available: 100}}

- name: The flanged size 16 stands 110 °C
  drive: {driver: servo_motor, motion: uniform, torque: 0.5, speed: 3000, temperature: 110}
  why: TOOLFLEX 16 S 2.5
  expect: {verdict: suitable}

- name: The long bellows takes the offset that the short one cannot  # 0.25 mm against 0.20 mm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 19, load_shaft: 24, radial_offset: 0.22, only: TOOLFLEX}
  expect: {verdict: suitable, type: M, size: "30"}

- name: Aluminium hubs of size 55 slip at 300 Nm  # with half the peak at the coupling, about 300 · 0.5 · 1.5 = 225 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 100, peak_torque: 300, speed: 2000,
          driver_inertia: 0.05, load_inertia: 0.05, driver_shaft: 28, load_shaft: 40}
  why: TOOLFLEX 55 Al S
  expect:
    checks:
      peak_torque: {status: pass, required: 225}
      driver_friction_torque: {status: fail, required: 300, available: 293}

- name: Steel hubs of size 55 hold 300 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 100, peak_torque: 300, speed: 2000,
          driver_inertia: 0.05, load_inertia: 0.05, driver_shaft: 28, load_shaft: 40, only: TOOLFLEX}
  expect:
    verdict: suitable
    size: "55"
    hub_material: steel
    checks: {driver_friction_torque: {available: 413}}

- name: The friction torques of size 65 begin at its smallest bore
  drive: {driver: servo_motor, motion: uniform, torque: 100, peak_torque: 300, speed: 2000,
          driver_inertia: 0.05, load_inertia: 0.05, driver_shaft: 30, load_shaft: 65}
  why: TOOLFLEX 65 M
  expect:
    checks: {driver_friction_torque: {available: 720}, load_friction_torque: {available: 930}}

- name: The plug-in type puts its larger hub on the thicker shaft  # d1 up to 30 mm, d2 up to 28 mm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 19, load_shaft: 30, require: [axial_plug_in], only: TOOLFLEX}
  expect: {verdict: suitable, order_code: TOOLFLEX 30 S-PI d1 - Ø30 d2 - Ø19}

- name: The plug-in type has no axial limit to go by
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 19, load_shaft: 24, axial_offset: 0.1}
  why: TOOLFLEX 30 S-PI
  expect: {verdict: consult, checks: {misalignment: consult}}

- name: Half shell hubs lift out if the insertion depth is kept  # 68 - 2 · 17 = 34 mm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 19, load_shaft: 24, shaft_gap: 34, require: [radial_removal], only: TOOLFLEX}
  expect: {verdict: suitable, type: S-H, size: "30", checks: {stiff_servo.insertion_depth: warn}}

- name: An intermediate shaft goes to KTR for its bending speed
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 19, load_shaft: 24, shaft_gap: 1200, only: TOOLFLEX}
  expect:
    verdict: consult
    order_code: TOOLFLEX 30 ZR 1200 mm 7.5 - Ø19 7.5 - Ø24
    checks: {shaft_gap: pass, toolflex.bending_speed: consult}
    silent: [toolflex.bonded_tube]

- name: The bonded tube needs KTR's word above 100 °C
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 19, load_shaft: 24, shaft_gap: 1200, temperature: 110}
  why: TOOLFLEX 30 ZR
  expect:
    checks: {toolflex.bonded_tube: {status: consult, required: 110, available: 100}}

- name: Taper hubs reach a higher speed, on request
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 15000, driver_shaft: 19, load_shaft: 20}
  why: TOOLFLEX 30 S-KN
  expect: {verdict: consult, checks: {speed: {status: pass, available: 15280}, on_request: consult}}

- name: A flange is offered on request  # 23 · 1.5 = 34.5 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          connection: flange_shaft, only: TOOLFLEX}
  expect: {verdict: consult, type: S-CF, size: "30", checks: {toolflex.flange_on_request: consult}}

- name: A setscrew alone is not trusted with 8 Nm
  drive: {application: encoder, torque: 1, peak_torque: 8, speed: 3000, driver_shaft: 22, load_shaft: 22}
  why: TOOLFLEX 20 S 1.1
  expect: {verdict: consult, checks: {toolflex.very_low_torque: consult}}

- name: All metal is not all steel
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 19, load_shaft: 24, require: [all_steel]}
  why: TOOLFLEX 30 S
  expect: {verdict: suitable, checks: {stiff_servo.aluminium_hubs: warn}}

# J = 0.05 + 0.000057 on either side; √(17800 · 2 / 0.050057) / 2π = 134.2 Hz; 2 · 6000 / 60 = 200 Hz
# Twist: 180 · 23 / (π · 17800) = 0.074°
- name: Heavy masses bring the resonance close to the speed
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 6000,
          driver_shaft: 19, load_shaft: 24, driver_inertia: 0.05, load_inertia: 0.05}
  why: TOOLFLEX 30 S
  expect:
    verdict: suitable
    facts: {peak_twist: 0.07403}
    checks: {resonance_margin: {status: warn, required: 200, available: 134.2}}

- name: A small long bellows beats a large short one  # 0.25 mm needs size 55 of type S; 20 · 2 = 40 Nm needs size 38 of type M
  drive: {driver: servo_motor, operating_factor: 2, torque: 10, peak_torque: 20, speed: 3000, radial_offset: 0.25, only: TOOLFLEX}
  expect: {type: M, size: "38", verdict: suitable}
