# Inputs that must not be passed over, and words that must not lighten the duty.
- name: A ball screw with an encoder is sized as a ball screw  # 43 Nm · 4
  drive: {torque: 43, application: ball screw with encoder}
  why: ROTEX GS 38 6.0 light 98 ShA
  expect: {checks: {rated_torque: {required: 172}}, fired: [drive.not_an_encoder]}

- name: Even a very small one  # 0.5 Nm · 4
  drive: {torque: 0.5, application: ball screw with encoder}
  why: ROTEX GS 38 6.0 light 98 ShA
  expect: {checks: {rated_torque: {required: 2}}}

- name: A conveyor with an encoder gets a jaw coupling for keyed shafts
  drive: {power: 15, speed: 1460, application: conveyor with encoder}
  expect: {family: ROTEX, type: standard, verdict: suitable}

- name: An encoder may take 1 Nm
  drive: {torque: 1, application: encoder}
  why: ROTEX GS 38 6.0 light 98 ShA
  expect: {checks: {rated_torque: {required: 1}}, silent: [drive.not_an_encoder]}

- name: More takes the servo factors  # 1.1 Nm · 8
  drive: {torque: 1.1, application: encoder}
  why: ROTEX GS 38 6.0 light 98 ShA
  expect: {checks: {rated_torque: {required: 8.8}}}

- name: A hydraulic load does not lighten a ball screw  # 40 Nm · 4, not 1.5
  drive: {torque: 40, application: ball screw, hydraulic_load: pulsating}
  why: ROTEX GS 38 6.0 light 98 ShA
  expect: {checks: {rated_torque: {required: 160}}}

- name: Braking is a shock of the load  # 400 Nm · 1.8
  drive: {torque: 100, brake_torque: 400}
  why: ROTEX 42 standard GJL 92 ShA T-PUR
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 720, available: 530}}}

- name: A smaller peak of the load does not hide it  # 150 Nm · 4 against T_KN
  drive: {torque: 10, load_peak_torque: 30, brake_torque: 150, application: ball screw}
  why: ROTEX GS 38 6.0 light 98 ShA
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 600, available: 325}}}

- name: Braking in both directions counts with the direction factor  # 4000 Nm · 1.7
  drive: {torque: 100, brake_torque: 4000, reversing: true}
  why: RADEX-N 85 NN
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 6800, available: 5200}}}

- name: Heavy shocks that the method has no factor for are warned of
  drive: {torque: 500, shock: heavy, application: centrifugal fan}
  why: RADEX-N 85 NN
  expect: {verdict: suitable, checks: {method.no_shock_factor: warn}}

- name: A crusher is not left with medium shocks in silence
  drive: {power: 30, speed: 1470, application: rock crusher}
  expect: {fired: [drive.rough_duty]}

- name: Stated shocks settle it
  drive: {power: 30, speed: 1470, motion: shock, shock: medium}
  expect: {silent: [drive.rough_duty]}

- name: Ten times the motor's inertia is a big mass
  drive: {power: 30, speed: 1470, driver_inertia: 0.25, load_inertia: 2.5}
  expect: {verdict: suitable, fired: [drive.big_load_mass]}

- name: Less is not
  drive: {power: 30, speed: 1470, driver_inertia: 0.25, load_inertia: 2.4}
  expect: {silent: [drive.big_load_mass]}

- name: A compressor may be a piston compressor
  drive: {power: 30, speed: 1470, application: compressor}
  expect: {verdict: suitable, fired: [drive.maybe_piston_compressor]}

- name: A force on a coupling goes to KTR
  drive: {torque: 20, axial_force: 1000}
  expect: {verdict: consult, checks: {fallback.other_loads: consult}}

- name: A far larger coupling that wins on its verdict is warned of  # 2 · 641 Nm on 19000 Nm
  drive: {power: 200, speed: 2980, standards: API 671, shaft_gap: 460}
  why: RIGIFLEX-N 166 A
  expect: {verdict: suitable, checks: {oversize: warn}}

- name: Ten times the peak is not yet oversized  # 265 Nm
  drive: {torque: 13.25}
  why: ROTEX 42 standard GJL 92 ShA T-PUR
  expect: {silent: [rank.oversize_warning]}

- name: More is
  drive: {torque: 13.2}
  why: ROTEX 42 standard GJL 92 ShA T-PUR
  expect: {checks: {oversize: warn}}

- name: Nor is a servo coupling that its factors fill  # 30 Nm · 8 of 325 Nm
  drive: {torque: 15, driver: servo_motor}
  why: ROTEX GS 38 6.0 light 98 ShA
  expect: {silent: [rank.oversize_warning]}

- name: Nor the smallest coupling on a tiny motor
  drive: {power: 0.06, speed: 2800}
  expect: {family: ROTEX, size: "14", silent: [rank.oversize_warning]}

- name: A backlash-free gearbox of ratio 4 gets a stiff servo coupling
  drive: {torque: 10, application: gearbox, gear_ratio: 4, require: backlash_free}
  expect: {family: [TOOLFLEX, RADEX-NC], verdict: suitable}

- name: A brake on the coupling is held against T_Kmax alone, but loads the shafts
  drive: {torque: 100, brake: drum, brake_torque: 450}
  why: ROTEX 42 BTAN 92 ShA T-PUR
  expect: {checks: {brake_torque: {status: pass, required: 450}}, facts: {machine_peak: 200, highest_torque: 450}}
