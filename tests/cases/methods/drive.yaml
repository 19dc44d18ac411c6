- name: Defaults
  drive: {torque: 100}
  why: &rotex ROTEX 42 standard GJL 92 ShA T-PUR
  expect:
    facts: {product: coupling, driver: electric_motor, temperature: 30, min_temperature: 30, starts: 6, shock: medium,
            T_AS: 200, peak_under_load: false, reversing: false, orientation: horizontal, driver_keyed: true, M_A: 1}

- name: A servo drive has keyless h6 shafts
  drive: {torque: 10, driver: servo_motor}
  why: ROTEX GS 38 standard 98 ShA
  expect: {facts: {driver_keyed: false, load_keyed: false, shaft_fit: h6}}

- name: Of a torque and a power that disagree, the larger counts  # 9550 · 15 / 1460 = 98.1 Nm
  drive: {torque: 50, power: 15, speed: 1460}
  why: *rotex
  expect: {facts: {T_AN: 98.1}, fired: [drive.torque_disagrees]}

- name: The stated torque counts where it is the larger
  drive: {torque: 100, power: 15, speed: 1460}
  why: *rotex
  expect: {facts: {T_AN: 100}, silent: [drive.torque_disagrees]}

- name: A peak below the rated torque does not relieve the shafts
  drive: {power: 15, speed: 1460, peak_torque: 50}
  why: *rotex
  expect: {facts: {highest_torque: 98.1}, fired: [drive.peak_below_rated]}

- name: A load above the driver's torque is warned of
  drive: {torque: 100, load_torque: 120}
  why: *rotex
  expect: {facts: {T_N: 120, running_torque: 120}, fired: [drive.load_exceeds_driver]}

- name: The shafts carry a peak under load on top of the running torque  # 300 + 100 Nm
  drive: {torque: 100, load_peak_torque: 300, peak_under_load: true}
  why: *rotex
  expect: {facts: {machine_peak: 300, highest_torque: 400}}

- name: The shafts carry the braking torque
  drive: {torque: 100, brake_torque: 450}
  why: *rotex
  expect: {facts: {T_LS: 450, machine_peak: 450, highest_torque: 450}}

- name: An engine makes any selection a preselection
  drive: {torque: 100, driver: diesel_engine}
  why: *rotex
  expect: {verdict: consult, checks: {torsional_vibration: consult}}

- name: So does a piston pump
  drive: {torque: 100, application: piston pump}
  why: *rotex
  expect: {verdict: consult, checks: {torsional_vibration: consult}}

- name: So does a generator
  drive: {torque: 100, application: generator}
  why: *rotex
  expect: {verdict: consult, checks: {torsional_vibration: consult}}
