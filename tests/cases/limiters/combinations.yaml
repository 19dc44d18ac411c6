- name: The coupling is sized against the setting
  # 195 Nm · S_A 1.8 = 351 Nm
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, load_shaft: 30}
  expect:
    verdict: suitable
    order_code: RUFLEX 2 2TF d Ø25 ROTEX 38 98 ShA d1 Ø30 195 Nm
    checks:
      partner_rated_torque: {status: pass, required: 100, available: 325}
      partner_peak_torque: {status: pass, required: 351, available: 650}

- name: Inertias do not lessen the setting
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, load_shaft: 30, driver_inertia: 10, load_inertia: 0.1}
  why: RUFLEX 2 ROTEX 2TF
  expect:
    checks:
      partner_peak_torque: {status: pass, required: 351, available: 650}

- name: A listed pairing does not carry the whole range
  # 800 · 1.8 = 1440 Nm
  drive: {product: torque_limiter, torque: 400, set_torque: 800, peak_ratio: 1.5}
  why: RUFLEX 3 ROTEX 3TF
  expect:
    verdict: rejected
    checks:
      setting_range: pass
      partner_peak_torque: {status: fail, required: 1440, available: 1050}

- name: The coupling's temperature factor applies
  # S_t 1.45; 351 · 1.45 = 508.95 Nm. The limiter itself has no printed range.
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, load_shaft: 30, temperature: 70}
  why: RUFLEX 2 ROTEX 2TF
  expect:
    verdict: consult
    checks:
      partner_rated_torque: {status: pass, required: 145, available: 325}
      partner_peak_torque: {status: pass, required: 508.95, available: 650}

- name: The coupling judges the displacement
  # ROTEX 38 takes 0.28 mm.
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, load_shaft: 30, radial_offset: 1}
  why: RUFLEX 2 ROTEX 2TF
  expect:
    verdict: rejected
    checks:
      partner_misalignment: fail

- name: The load shaft must fit the coupling's hub
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, load_shaft: 50}
  why: RUFLEX 2 ROTEX 2TF
  expect:
    verdict: rejected
    checks:
      load_bore: {status: fail, required: 50, available: 48}

- name: BoWex counts with the lower maximum torque
  # 169 · 1.8 = 304.2 Nm; its own chapter would allow 420.
  drive: {product: torque_limiter, torque: 100, peak_torque: 130}
  why: RUFLEX 1 BoWex 3TF
  expect:
    verdict: rejected
    checks:
      partner_peak_torque: {status: fail, required: 304.2, available: 280}

- name: The smaller ROTEX serves KTR-SI where it can
  # 130 · 1.8 = 234 ≤ 320 Nm
  drive: {product: torque_limiter, torque: 50, peak_torque: 100}
  why: KTR-SI 2 FR T3 ROTEX
  expect:
    verdict: suitable
    hubs: ["1.0", ROTEX 28 98 ShA]

- name: Otherwise the larger one
  # 351 > 320 Nm
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, load_shaft: 30}
  why: KTR-SI 2 FR T3 ROTEX
  expect:
    verdict: suitable
    hubs: ["1.0", ROTEX 48 98 ShA]

- name: FRE takes the harder spider where it must
  # 4550 · 1.8 = 8190 Nm; 98 ShA ends at 7200.
  drive: {product: torque_limiter, torque: 2000, peak_torque: 3500}
  why: KTR-SI FRE 9 ROTEX 1T3 3
  expect:
    verdict: suitable
    hubs: ["1.0", ROTEX 90 64 ShD]
    checks:
      partner_peak_torque: {status: pass, required: 8190, available: 9000}

- name: POLY-NORM 100 has its own rating, not the misprinted one
  # 2600 · 1.8 = 4680 Nm
  drive: {product: torque_limiter, peak_torque: 2000}
  why: KTR-SI FRA 5 POLY-NORM T4
  expect:
    verdict: suitable
    checks:
      partner_rated_torque: {status: pass, required: 2000, available: 2900}
      partner_peak_torque: {status: pass, required: 4680, available: 5800}

- name: With only a setting, the running torque is assumed
  # 130 / 1.3 = 100 Nm
  drive: {product: torque_limiter, set_torque: 130, output_form: shaft}
  why: RUFLEX 1 ROTEX 2TF
  expect:
    verdict: suitable
    checks:
      partner_rated_torque: {status: pass, required: 100, available: 160}

- name: A servo drive sizes ROTEX GS by the servo method
  # 52 Nm · S_Z 1 · S_t 1 · S_B 4 = 208 Nm
  drive: {product: torque_limiter, driver: servo_motor, application: ball screw, torque: 10, peak_torque: 40}
  why: SYNTEX-NC 32 ROTEX GS DK T2
  expect:
    verdict: rejected
    checks:
      partner_peak_torque: {status: fail, required: 208, available: 160}

- name: The ordering example overloads its TOOLFLEX
  # 120 · S_B 1.5 = 180 Nm
  drive: {product: torque_limiter, driver: servo_motor, motion: uniform, set_torque: 120}
  why: SYNTEX-NC 32 TOOLFLEX SK T3
  expect:
    verdict: rejected
    checks:
      partner_peak_torque: {status: fail, required: 180, available: 95}

- name: The coupling's approvals do not pass to the combination
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, load_shaft: 30, atex_zone: 1, marine: [DNV]}
  why: KTR-SI 2 FR T3 ROTEX
  expect:
    checks:
      atex: consult
      marine: consult
