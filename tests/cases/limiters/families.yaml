- name: RUFLEX 3 standard 2TF at its limits
  drive: {product: torque_limiter, set_torque: 600, speed: 3300, driver_shaft: 45}
  why: RUFLEX 3 standard 2TF
  expect:
    verdict: suitable
    checks:
      setting_range: {status: pass, required: 600, available: 600}
      speed: {status: pass, required: 3300, available: 3300}
      driver_bore: {status: pass, required: 45, available: 45}

- name: RUFLEX 3 standard 2TF just beyond them
  drive: {product: torque_limiter, set_torque: 601, speed: 3301, driver_shaft: 46}
  why: RUFLEX 3 standard 2TF 1.0
  expect:
    verdict: rejected
    checks:
      setting_range: fail
      speed: fail
      driver_bore: fail

- name: RUFLEX 3 standard 2TF is too big
  drive: {product: torque_limiter, set_torque: 99}
  why: RUFLEX 3 standard 2TF
  expect:
    verdict: rejected
    checks:
      lowest_setting: {status: fail, required: 99, available: 100}

- name: KTR-SI 3 FR FT T3 at its limits
  drive: {product: torque_limiter, set_torque: 450, speed: 3500, driver_shaft: 45}
  why: KTR-SI 3 FR FT T3
  expect:
    verdict: suitable
    checks:
      setting_range: {status: pass, required: 450, available: 450}
      speed: {status: pass, required: 3500, available: 3500}
      driver_bore: {status: pass, required: 45, available: 45}

- name: KTR-SI 3 FR FT T3 just beyond them
  drive: {product: torque_limiter, set_torque: 451, speed: 3501, driver_shaft: 46}
  why: KTR-SI 3 FR FT T3 1.0
  expect:
    verdict: rejected
    checks:
      setting_range: fail
      speed: fail
      driver_bore: fail

- name: KTR-SI 3 FR FT T3 is too big
  drive: {product: torque_limiter, set_torque: 199}
  why: KTR-SI 3 FR FT T3
  expect:
    verdict: rejected
    checks:
      lowest_setting: {status: fail, required: 199, available: 200}

- name: KTR-SI FRE 12 flange 1T3 9 elements at its limits
  drive: {product: torque_limiter, set_torque: 20100, speed: 2300, driver_shaft: 120}
  why: KTR-SI FRE 12 flange 1T3 9 elements
  expect:
    verdict: suitable
    checks:
      setting_range: {status: pass, required: 20100, available: 20100}
      speed: {status: pass, required: 2300, available: 2300}
      driver_bore: {status: pass, required: 120, available: 120}

- name: KTR-SI FRE 12 flange 1T3 9 elements just beyond them
  drive: {product: torque_limiter, set_torque: 20101, speed: 2301, driver_shaft: 121}
  why: KTR-SI FRE 12 flange 1T3 9 elements 1.0
  expect:
    verdict: rejected
    checks:
      setting_range: fail
      speed: fail
      driver_bore: fail

- name: KTR-SI FRE 12 flange 1T3 9 elements is too big
  drive: {product: torque_limiter, set_torque: 8699}
  why: KTR-SI FRE 12 flange 1T3 9 elements
  expect:
    verdict: rejected
    checks:
      lowest_setting: {status: fail, required: 8699, available: 8700}

- name: KTR-SI FRA 4 FT T3 at its limits
  drive: {product: torque_limiter, set_torque: 960, speed: 2000, driver_shaft: 55}
  why: KTR-SI FRA 4 FT T3
  expect:
    verdict: suitable
    checks:
      setting_range: {status: pass, required: 960, available: 960}
      speed: {status: pass, required: 2000, available: 2000}
      driver_bore: {status: pass, required: 55, available: 55}

- name: KTR-SI FRA 4 FT T3 just beyond them
  drive: {product: torque_limiter, set_torque: 961, speed: 2001, driver_shaft: 56}
  why: KTR-SI FRA 4 FT T3 1.0
  expect:
    verdict: rejected
    checks:
      setting_range: fail
      speed: fail
      driver_bore: fail

- name: KTR-SI FRA 4 FT T3 is too big
  drive: {product: torque_limiter, set_torque: 339}
  why: KTR-SI FRA 4 FT T3
  expect:
    verdict: rejected
    checks:
      lowest_setting: {status: fail, required: 339, available: 340}

- name: SYNTEX 25 flange SK2 at its limits
  drive: {product: torque_limiter, set_torque: 100, speed: 1500, driver_shaft: 25}
  why: SYNTEX 25 flange SK2
  expect:
    verdict: suitable
    checks:
      setting_range: {status: pass, required: 100, available: 100}
      speed: {status: pass, required: 1500, available: 1500}
      driver_bore: {status: pass, required: 25, available: 25}

- name: SYNTEX 25 flange SK2 just beyond them
  drive: {product: torque_limiter, set_torque: 101, speed: 1501, driver_shaft: 26}
  why: SYNTEX 25 flange SK2 1.0
  expect:
    verdict: rejected
    checks:
      setting_range: fail
      speed: fail
      driver_bore: fail

- name: SYNTEX 25 flange SK2 is too big
  drive: {product: torque_limiter, set_torque: 39}
  why: SYNTEX 25 flange SK2
  expect:
    verdict: rejected
    checks:
      lowest_setting: {status: fail, required: 39, available: 40}

- name: SYNTEX-NC 60 standard DK T3 at its limits
  drive: {product: torque_limiter, set_torque: 550, speed: 2000, driver_shaft: 50}
  why: SYNTEX-NC 60 standard DK T3
  expect:
    verdict: suitable
    checks:
      setting_range: {status: pass, required: 550, available: 550}
      speed: {status: pass, required: 2000, available: 2000}
      driver_bore: {status: pass, required: 50, available: 50}

- name: SYNTEX-NC 60 standard DK T3 just beyond them
  drive: {product: torque_limiter, set_torque: 551, speed: 2001, driver_shaft: 51}
  why: SYNTEX-NC 60 standard DK T3 1.0
  expect:
    verdict: rejected
    checks:
      setting_range: fail
      speed: fail
      driver_bore: fail

- name: SYNTEX-NC 60 standard DK T3 is too big
  drive: {product: torque_limiter, set_torque: 219}
  why: SYNTEX-NC 60 standard DK T3
  expect:
    verdict: rejected
    checks:
      lowest_setting: {status: fail, required: 219, available: 220}

- name: KTR-SI Compact 3 flange SK T2 at its limits
  drive: {product: torque_limiter, set_torque: 400, speed: 1200, driver_shaft: 50}
  why: KTR-SI Compact 3 flange SK T2
  expect:
    verdict: suitable
    checks:
      setting_range: {status: pass, required: 400, available: 400}
      speed: {status: pass, required: 1200, available: 1200}
      driver_bore: {status: pass, required: 50, available: 50}

- name: KTR-SI Compact 3 flange SK T2 just beyond them
  drive: {product: torque_limiter, set_torque: 401, speed: 1201, driver_shaft: 51}
  why: KTR-SI Compact 3 flange SK T2 1.0
  expect:
    verdict: rejected
    checks:
      setting_range: fail
      speed: fail
      driver_bore: fail

- name: KTR-SI Compact 3 flange SK T2 is too big
  drive: {product: torque_limiter, set_torque: 159}
  why: KTR-SI Compact 3 flange SK T2
  expect:
    verdict: rejected
    checks:
      lowest_setting: {status: fail, required: 159, available: 160}

- name: RUFLEX 00 goes lower with a special spring
  drive: {product: torque_limiter, set_torque: 0.7}
  expect:
    verdict: consult
    size: "00"
    checks:
      lowest_setting: consult

- name: A bracketed bore needs the shallow keyway
  drive: {product: torque_limiter, set_torque: 15, driver_shaft: 20}
  why: RUFLEX 0 standard 2TF
  expect:
    verdict: suitable
    fired: [limiter.shallow_keyway]

- name: Double excursion ranks behind the plain layering
  drive: {product: torque_limiter, set_torque: 100}
  why: RUFLEX 1 standard 2TFD
  expect:
    verdict: suitable
    fired: [ruflex.layering]

- name: A ratcheting KTR-SI has no printed speed
  drive: {product: torque_limiter, set_torque: 150, speed: 500}
  why: KTR-SI 2 DK FT T4
  expect:
    verdict: consult
    checks:
      speed: consult

- name: It runs no faster than the idle design
  drive: {product: torque_limiter, set_torque: 150, speed: 4100}
  why: KTR-SI 2 DK FT T4
  expect:
    verdict: rejected
    checks:
      speed: {status: fail, required: 4100, available: 4000}

- name: Size 7 runs no faster than the whole family
  drive: {product: torque_limiter, set_torque: 5000, speed: 6100}
  why: KTR-SI 7 SR FT T4
  expect:
    verdict: rejected
    checks:
      speed: {status: fail, required: 6100, available: 6000}

- name: The friction torque governs SYNTEX 50 at Ø35
  drive: {product: torque_limiter, set_torque: 300, driver_shaft: 35, keyed: false}
  why: SYNTEX 50 flange SK2 4.5
  expect:
    verdict: rejected
    checks:
      driver_friction_torque: {status: fail, required: 300, available: 238}

- name: It drops from Ø22 to Ø24 in SYNTEX-NC 32
  drive: {product: torque_limiter, set_torque: 120, driver_shaft: 24, keyed: false}
  why: SYNTEX-NC 32 standard SK T3 6.1
  expect:
    verdict: rejected
    checks:
      driver_friction_torque: {status: fail, required: 120, available: 116}

- name: A bore between two listed ones is unverified
  drive: {product: torque_limiter, set_torque: 110, driver_shaft: 23, keyed: false}
  why: SYNTEX-NC 32 standard SK T3
  expect:
    verdict: consult
    checks:
      driver_friction_torque: consult

- name: The disputed part of a range is flagged
  drive: {product: torque_limiter, set_torque: 200}
  why: SYNTEX-NC 60 standard DK T2
  expect:
    verdict: suitable
    checks:
      setting_range: warn

- name: Compact has no printed friction torque
  drive: {product: torque_limiter, set_torque: 150, driver_shaft: 40, keyed: false}
  why: KTR-SI Compact 2 flange DK T2
  expect:
    verdict: consult
    checks:
      driver_friction_torque: consult
