- name: Size 65 T65 carries exactly its rated torque      # 500 · 1.5 = 750 Nm
  drive: {torque: 500, speed: 2200, application: grader, flywheel: 10}
  why: MONOLASTIC 65 SAE T65
  expect: {verdict: consult, checks: {rated_torque: {status: pass, required: 750, available: 750}, flywheel: pass}}

- name: Size G50 does not inherit the 750 Nm printed under it
  drive: {torque: 500, speed: 2200, application: grader, flywheel: 10}
  why: MONOLASTIC G50
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, available: 600}}}

- name: Size 28 takes 25 mm, not the 32 mm printed beside it
  drive: {driver: diesel, torque: 30, speed: 2200, load_shaft: 30}
  why: MONOLASTIC 28 T65
  expect: {verdict: rejected, checks: {load_bore: {status: fail, available: 25}}}

- name: The type with three holes fits no SAE flywheel
  drive: {torque: 30, speed: 2200, flywheel: 6.5}
  why: MONOLASTIC 32 T65
  expect: {verdict: rejected, checks: {flywheel: fail}}

- name: The rim of the flange passes 50 m/s      # π · 352.42 · 2800 / 60000 = 51.67 m/s
  drive: {torque: 100, speed: 2800, flywheel: 11.5}
  why: MONOLASTIC 65 SAE T65
  expect: {checks: {flange.rim_speed: {status: warn, required: 51.67}}}

- name: Above 250 kW KTR is asked
  drive: {driver: diesel, power: 260, speed: 2200, application: excavator}
  why: MONOLASTIC 75 SAE T70
  expect: {verdict: consult, checks: {flange.engine_power: consult}}

- name: An example without ratings does not stand in for a size that is too weak      # 1500 · 1.6 = 2400 > 1850 Nm
  drive: {driver: diesel, torque: 1500, speed: 1500, application: wheel loader, only: MONOLASTIC}
  expect: {recommended: null}

- name: An example without ratings is bounded by the family
  drive: {driver: diesel, torque: 1500, speed: 1500, application: wheel loader}
  why: MONOLASTIC 75-395
  expect: {checks: {flange.beyond_the_family: {status: fail, required: 2400, available: 1850}}}
