# ROTEX 42 with 92 ShA: T_KN 265 Nm, T_Kmax 530 Nm.
- name: The rated torque may be used in full
  drive: {torque: 265, peak_ratio: 1}
  why: &rotex ROTEX 42 standard GJL 92 ShA T-PUR
  expect: {verdict: suitable, checks: {rated_torque: {required: 265, available: 265}}}

- name: One newton metre more fails
  drive: {torque: 266, peak_ratio: 1}
  why: *rotex
  expect: {verdict: rejected, checks: {rated_torque: fail, peak_torque: pass}}

- name: Moderate shocks  # 200 Nm · 1.5
  drive: {torque: 100, shock: moderate}
  why: *rotex
  expect: {checks: {peak_torque: {required: 300}}}

- name: Heavy shocks  # 200 Nm · 2.5
  drive: {torque: 100, shock: heavy}
  why: *rotex
  expect: {checks: {peak_torque: {required: 500}}}

- name: A peak under load  # 360 Nm · 1.2 · 1.2 + 100 Nm · 1.2 = 638.4 Nm
  drive: {torque: 100, peak_under_load: true, temperature: 50, starts: 150}
  why: *rotex
  expect: {checks: {din740.peak_under_load: {status: fail, required: 638.4}}}

- name: A shock of the load, inertias unknown  # 300 Nm · 1 · 1.8 = 540 Nm
  drive: {torque: 100, load_peak_torque: 300}
  why: *rotex
  expect: {checks: {din740.load_peak: {status: fail, required: 540}}, silent: [din740.peak_torque]}

- name: A shock of the load behind a heavy motor  # M_L = 3 / 4; 300 Nm · 0.75 · 1.8 = 405 Nm
  drive: {torque: 100, load_peak_torque: 300, driver_inertia: 3, load_inertia: 1}
  why: *rotex
  expect: {facts: {M_L: 0.75, M_A: 0.25}, checks: {peak_torque: {status: pass, required: 405}}}

- name: A shock of the load behind a light motor leaves the driver's to decide  # 200 Nm · 0.75 · 1.8 against 135 Nm
  drive: {torque: 100, load_peak_torque: 300, driver_inertia: 1, load_inertia: 3}
  why: *rotex
  expect: {checks: {din740.peak_torque: {required: 270}}, silent: [din740.load_peak]}

- name: A shock of the load under load  # 250 Nm · 1.8 + 100 Nm
  drive: {torque: 100, load_peak_torque: 250, peak_under_load: true}
  why: *rotex
  expect: {checks: {din740.load_peak_under_load: {status: fail, required: 550}}}

- name: One inertia alone relieves nothing
  drive: {torque: 100, driver_inertia: 3}
  why: *rotex
  expect: {facts: {M_A: 1}}

- name: Without a hub inertia, half the coupling counts  # 0.0042 / 2; M_A = 0.0121 / 0.0442
  drive: {torque: 100, driver_inertia: 0.03, load_inertia: 0.01}
  why: POLY-NORM 48 AR
  expect: {facts: {J_KA: 0.0021, M_A: 0.2738}}

- name: Without any inertia of the coupling, neither share is below one half
  drive: {torque: 50, load_peak_torque: 60, driver_inertia: 0.03, load_inertia: 0.01}
  why: POLY 12 PKZ
  expect: {facts: {M_A: 0.5, M_L: 0.75}}

- name: Too many starts are for KTR  # 100 Nm · 1.8 · 1.6 = 288 Nm
  drive: {torque: 50, starts: 800}
  why: *rotex
  expect: {verdict: consult, checks: {starts: consult, peak_torque: {status: pass, required: 288}}}

- name: Too many starts fail if even the last factor does  # 200 Nm · 1.8 · 1.6 = 576 Nm
  drive: {torque: 100, starts: 2000}
  why: *rotex
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 576}}}

- name: An operating factor has no place in DIN 740, and the report says so
  drive: {torque: 100, operating_factor: 2}
  why: *rotex
  expect: {checks: {rated_torque: {required: 100}, din740.no_operating_factor: warn}}

- name: A servo coupling on a plain drive is sized to DIN 740  # 200 Nm · 1.8 of T_Kmax 650 Nm
  drive: {torque: 100}
  why: ROTEX GS 38 standard 98 ShA
  expect:
    facts: {method: din740}
    checks: {peak_torque: {required: 360, available: 650}}
    fired: [din740.borrowed_start_factor]
