- name: Size 16 just carries a peak of 23 Nm  # 23 · 1.5 = 34.5 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000, driver_shaft: 14, load_shaft: 19}
  why: RADEX-NC 16 DK
  expect:
    verdict: suitable
    order_code: RADEX-NC 16 DK 2.5 - Ø14 2.5 - Ø19
    checks:
      peak_torque: {status: pass, required: 34.5, available: 35}
      driver_friction_torque: {status: pass, required: 23, available: 31}

- name: Size 16 is too weak for a peak of 24 Nm  # 24 · 1.5 = 36 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 24, speed: 3000, driver_shaft: 14, load_shaft: 19}
  why: RADEX-NC 16 DK
  expect:
    verdict: rejected
    checks: {peak_torque: {status: fail, required: 36, available: 35}}

- name: The next size takes the peak of 24 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 24, speed: 3000,
          driver_shaft: 14, load_shaft: 19, only: RADEX-NC}
  expect: {verdict: suitable, type: DK, size: "21"}

- name: A servo gearbox with i = 4 gets a stiff coupling
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 14, load_shaft: 19, gear_ratio: 4}
  expect: {verdict: suitable, family: [TOOLFLEX, RADEX-NC]}

- name: The single joint takes no radial offset
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 14, load_shaft: 19, radial_offset: 0.05}
  why: RADEX-NC 16 EK
  expect: {verdict: rejected, checks: {misalignment: fail}}

- name: The double joint shares its allowance  # 0.095 / 0.19 + 0.8 / 2 = 0.9
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 14, load_shaft: 19, radial_offset: 0.095, angular_offset: 0.8}
  why: RADEX-NC 16 DK
  expect:
    checks: {misalignment: {status: pass, required: 0.9}}

- name: Above 10500 rpm size 16 needs clamping ring hubs  # half of 0.000075 kg·m² on either side
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 20000,
          driver_shaft: 14, load_shaft: 19, driver_inertia: 0.0001, load_inertia: 0.0001}
  why: RADEX-NC 16 DK
  expect:
    verdict: suitable
    order_code: RADEX-NC 16 DK 6.5 - Ø14 6.5 - Ø19
    facts: {J_KA: 0.0000375}
    checks: {speed: {status: pass, available: 31150}}
    silent: [radex_nc.unlike_hubs]

- name: The screw heads of clamping ring hubs need room  # 62 mm without them
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 14, load_shaft: 19, max_length: 65}
  why: RADEX-NC 16 DK 6.5
  expect:
    checks: {max_length: {status: fail, required: 68, available: 65}}

- name: Only the thin shaft needs a clamping ring hub  # 40 Nm against 32 Nm at Ø14 and 52 Nm at Ø24 with hub 2.5
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 40, speed: 3000, driver_shaft: 14, load_shaft: 24}
  why: RADEX-NC 21 DK
  expect:
    order_code: RADEX-NC 21 DK 6.5 - Ø14 2.5 - Ø24
    checks: {radex_nc.unlike_hubs: warn, driver_friction_torque: {available: 75}}

- name: Large clamping ring hubs presume the fit G7/m6
  drive: {driver: servo_motor, motion: uniform, torque: 400, peak_torque: 800, speed: 3000, driver_shaft: 38, load_shaft: 70}
  why: RADEX-NC 51 DK 6.5
  expect:
    checks:
      radex_nc.large_bore_fit: warn
      driver_friction_torque: {available: 1085}
      load_friction_torque: {available: 2704}

- name: The clamping hub of size 61 holds 27.33 Nm per mm  # 38 · 27.33 = 1039 Nm; 70 · 27.33 = 1913 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 400, peak_torque: 800, speed: 3000, driver_shaft: 38, load_shaft: 70}
  why: RADEX-NC 61 DK 3.5
  expect:
    checks: {driver_friction_torque: {available: 1039}, load_friction_torque: {available: 1913}}

- name: An intermediate shaft goes to KTR for its bending speed
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 14, load_shaft: 19, shaft_gap: 1200}
  why: RADEX-NC 21 ZR
  expect: {verdict: consult, checks: {shaft_gap: pass, radex_nc.bending_speed: consult}}

- name: The lengths of the smallest intermediate shaft are unknown
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, speed: 3000,
          driver_shaft: 14, load_shaft: 19, shaft_gap: 1200}
  why: RADEX-NC 16 ZR
  expect: {checks: {shaft_gap: consult}}

- name: A k6 shaft in a G7 bore has no listed friction torque
  drive: {driver: servo_motor, motion: uniform, torque: 200, peak_torque: 1300, speed: 3000, driver_shaft: 50, load_shaft: 55, shaft_fit: k6}
  why: RADEX-NC 61 DK 6.5
  expect: {verdict: consult, checks: {radex_nc.other_fit_on_large_bore: consult}}

- name: An m6 shaft has the listed one
  drive: {driver: servo_motor, motion: uniform, torque: 200, peak_torque: 1300, speed: 3000, driver_shaft: 55, load_shaft: 55, shaft_fit: m6}
  why: RADEX-NC 61 DK 6.5
  expect: {verdict: suitable, checks: {load_friction_torque: {available: 2032}}}

- name: Keyed clamping hubs without s = 2 get no ATEX pass  # 2 · 75 = 150 Nm > 120 Nm, although 75 · 1.5 = 112.5 Nm passes
  drive: {driver: servo_motor, motion: uniform, torque: 20, peak_torque: 75, speed: 3000, keyed: true, atex_zone: "1"}
  why: RADEX-NC 26 DK 2.6
  expect: {verdict: consult, checks: {peak_torque: pass, atex: {status: consult, required: 150, available: 120}}}

- name: Keyed clamping hubs with s = 2 pass in zone 1  # 2 · 60 = 120 Nm
  drive: {driver: servo_motor, motion: uniform, torque: 20, peak_torque: 60, speed: 3000, keyed: true, atex_zone: "1"}
  why: RADEX-NC 26 DK 2.6
  expect: {verdict: suitable, checks: {atex: pass}}
