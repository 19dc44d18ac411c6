# Page 16: T_KN ≥ T_N · S_B · S_t. MONOLASTIC 65 with T65 has a T_KN of 750 Nm.
- name: A warm wheel loader  # 400 Nm · 1.6 · 1.1 = 704 Nm
  drive: {torque: 400, application: wheel loader, temperature: 70}
  why: &flange MONOLASTIC 65 SAE T65
  expect:
    verdict: consult
    facts: {driver: diesel_engine}
    checks: {rated_torque: {status: pass, required: 704, available: 750}, torsional_vibration: consult}

- name: A hot one  # 400 Nm · 1.6 · 1.4 = 896 Nm
  drive: {torque: 400, application: wheel loader, temperature: 71}
  why: *flange
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 896}}}

- name: A machine that is not listed takes the highest factor and goes to KTR
  drive: {torque: 400, driver: diesel_engine}
  why: *flange
  expect: {checks: {rated_torque: {required: 640}, hydrostatic.unlisted_machine: consult}}

- name: A stated factor stands in for the machine
  drive: {torque: 400, driver: diesel_engine, operating_factor: 1.5}
  why: *flange
  expect: {checks: {rated_torque: {required: 600}}, silent: [hydrostatic.unlisted_machine]}

- name: A peak of the load is not ignored
  drive: {torque: 400, application: grader, load_peak_torque: 5000}
  why: *flange
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 5000}}}

- name: A flywheel coupling needs a vibration calculation whatever driver is named
  drive: {torque: 400, application: grader, driver: electric_motor}
  why: *flange
  expect: {checks: {method.flywheel_excitation: consult}}

- name: A wheel loader gets a flange coupling
  drive: {power: 75, speed: 2200, application: wheel loader}
  expect: {verdict: consult, family: [BoWex FLE-PA, BoWex FLE-PAC, MONOLASTIC]}

# The twelve machines of page 15
- {name: Wheel loader, drive: {torque: 100, application: wheel loader}, why: *flange, expect: {facts: {S_B: 1.6}}}
- {name: Compact loader, drive: {torque: 100, application: compact loader}, why: *flange, expect: {facts: {S_B: 1.6}}}
- {name: Hydraulic excavator, drive: {torque: 100, application: hydraulic excavator}, why: *flange, expect: {facts: {S_B: 1.4}}}
- {name: Mobile crane, drive: {torque: 100, application: mobile crane}, why: *flange, expect: {facts: {S_B: 1.6}}}
- {name: Grader, drive: {torque: 100, application: grader}, why: *flange, expect: {facts: {S_B: 1.5}}}
- {name: Vibration roller, drive: {torque: 100, application: vibration roller}, why: *flange, expect: {facts: {S_B: 1.4}}}
- {name: Forklift truck, drive: {torque: 100, application: forklift truck}, why: *flange, expect: {facts: {S_B: 1.6}}}
- {name: Concrete mixer truck, drive: {torque: 100, application: concrete mixer truck}, why: *flange, expect: {facts: {S_B: 1.3}}}
- {name: Concrete pump, drive: {torque: 100, application: concrete pump}, why: *flange, expect: {facts: {S_B: 1.4}}}
- {name: Asphalt finisher, drive: {torque: 100, application: asphalt finisher}, why: *flange, expect: {facts: {S_B: 1.4}}}
- {name: Concrete cutter, drive: {torque: 100, application: concrete cutter}, why: *flange, expect: {facts: {S_B: 1.4}}}
- {name: Road milling machine, drive: {torque: 100, application: road milling machine}, why: *flange, expect: {facts: {S_B: 1.4}}}
