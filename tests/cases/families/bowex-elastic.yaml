- name: Ten starts take the steep factor, against the torque for 50,000 cycles      # 400 · 1.5 · 1.5 = 900 Nm
  drive: {torque: 200, speed: 1500, starts: 10, shock: moderate}
  why: BoWex-ELASTIC 65 HEW1 T40
  expect: {verdict: rejected, facts: {S_Z: 1.5}, checks: {peak_torque: {status: fail, required: 900, available: 880}}}

- name: Nine starts pass      # 400 · 1.5 = 600 Nm
  drive: {torque: 200, speed: 1500, starts: 9, shock: moderate}
  why: BoWex-ELASTIC 65 HEW1 T40
  expect: {verdict: suitable, checks: {peak_torque: {status: pass, required: 600}}}

- name: From 120 starts KTR is asked
  drive: {torque: 50, speed: 1500, starts: 120}
  why: BoWex-ELASTIC 65 HEW1 T40
  expect: {verdict: consult, checks: {starts: consult}}

- name: Size G 150 does not have the 20000 Nm beside its label
  drive: {driver: diesel, torque: 12000, speed: 1500}
  why: BoWex-ELASTIC G 150 HE3 T50
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, available: 10000}}}

- name: The radial limit falls with speed      # 1.6 · √(1500 / 3000) = 1.131 mm
  drive: {torque: 50, speed: 3000, radial_offset: 1.2}
  why: BoWex-ELASTIC 65 HEW1 T40
  expect: {verdict: rejected, facts: {K_r: 1.131}, checks: {misalignment: fail}}

- name: Heat does not raise the radial limit
  drive: {torque: 50, speed: 1500, radial_offset: 1, temperature: 80}
  why: BoWex-ELASTIC 65 HEW1 T40
  expect: {verdict: consult, facts: {K_r: 1.6}, checks: {bowex_elastic.warm_radial_limit: consult}}

- name: The cardan flange needs KTR's word
  drive: {torque: 200, speed: 1500, flywheel: 10}
  why: BoWex-ELASTIC 80 HEG1 T50
  expect: {checks: {flywheel: pass, connection: consult}, fired: [bowex_elastic.cardan_only]}

- name: The radial formula holds above the last speed of the angles      # 0.5 / (2.5 · √(1500 / 1800)) = 0.2191
  drive: {power: 300, speed: 1800, radial_offset: 0.5}
  why: BoWex-ELASTIC 150 HEW1 T50
  expect: {verdict: suitable, checks: {misalignment: {status: pass, required: 0.2191}}, fired: [bowex_elastic.no_angle]}

- name: Size 150 has no angle above 1500 rpm
  drive: {power: 300, speed: 1800, radial_offset: 0.5, angular_offset: 0.1}
  why: BoWex-ELASTIC 150 HEW1 T50
  expect: {checks: {misalignment: consult}}

- name: A gap of 140 mm behind a flywheel calls for the spacer
  drive: {driver: diesel, power: 100, speed: 1500, flywheel: 14, shaft_gap: 140, only: BoWex-ELASTIC}
  expect: {type: HE-ZS}

- name: The hub of the double type is 275 mm long      # 2000 · 10000 / (140 · (20 - 12) · 1.3 · 140) = 98.1 N/mm²
  drive: {torque: 5000, speed: 1500, load_shaft: 140}
  why: BoWex-ELASTIC 150 HE-D T50
  expect: {checks: {load_keyway: {required: 98.1}}}

- name: The mounting length of size G 125 is lost
  drive: {torque: 1000, speed: 1500, max_length: 200}
  why: BoWex-ELASTIC G 125 HE3 T50
  expect: {checks: {max_length: consult}}

- name: A type without a spacer ranks lower across 140 mm
  drive: {driver: diesel, power: 100, speed: 1500, flywheel: 14, shaft_gap: 140}
  why: BoWex-ELASTIC G 80 HE1 T40
  expect: {fired: [bowex_elastic.spacer_first]}
