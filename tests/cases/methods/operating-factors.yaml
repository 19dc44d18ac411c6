# RADEX-N 85: T_KN 2600 Nm, T_Kmax 5200 Nm.
- name: A range counts with its upper end  # radial pumps: 1.25 to 1.75
  drive: {torque: 1000, application: radial pump}
  why: &radex RADEX-N 85 NN
  expect: {facts: {S_B: 1.75}, checks: {rated_torque: {required: 1750}}}

- name: Of several rows the most severe counts  # viscous liquids: 2.25 to 2.50
  drive: {torque: 1000, application: centrifugal pump}
  why: *radex
  expect: {facts: {S_B: 2.5, operating_row: centrifugal_pumps_viscous}}

- name: No application takes the table's highest
  drive: {torque: 1000}
  why: *radex
  expect: {verdict: rejected, checks: {rated_torque: {required: 3000}}}

- name: The table's highest is that of rock crushers
  drive: {torque: 1000, application: rock crusher}
  why: *radex
  expect: {checks: {rated_torque: {required: 3000}}, silent: [operating.highest_factor]}

- name: A stated factor below the range is used, with a warning
  drive: {torque: 1000, application: rock crusher, operating_factor: 1.5}
  why: *radex
  expect: {verdict: suitable, checks: {rated_torque: {required: 1500}, operating.factor_below_range: warn}}

- name: The larger of the two rated torques counts
  drive: {torque: 1000, load_torque: 1200, operating_factor: 1.5}
  why: *radex
  expect: {checks: {rated_torque: {required: 1800}}}

- name: Reversing raises both demands by 1.7
  drive: {torque: 1000, operating_factor: 1.5, reversing: true}
  why: *radex
  expect: {checks: {rated_torque: {required: 2550}, peak_torque: {required: 3400}}}

- name: A peak under load  # (1000 + 2000) Nm · 1.2 · 1.1
  drive: {torque: 1000, operating_factor: 1.5, peak_under_load: true, starts: 12, temperature: 200}
  why: *radex
  expect: {checks: {operating.peak_under_load: {required: 3960}}}

- name: A peak of the load counts in full, whatever the inertias
  drive: {torque: 1000, operating_factor: 1.5, load_peak_torque: 5300, driver_inertia: 1, load_inertia: 100}
  why: *radex
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 5300}}}

- name: Fifty starts are past the table  # 2000 Nm · 1.4
  drive: {torque: 1000, operating_factor: 1.5, starts: 50}
  why: *radex
  expect: {verdict: consult, checks: {starts: consult, peak_torque: {required: 2800}}}
