- name: FLE-PA 48 carries exactly its rated torque at 80 °C      # 150 · 1.6 · 1.0 = 240 Nm
  drive: {driver: diesel, torque: 150, speed: 2000, application: forklift, temperature: 80}
  why: BoWex 48 FLE-PA
  expect: {verdict: consult, checks: {rated_torque: {status: pass, required: 240, available: 240}, speed: pass}}

- name: At 81 °C it is too weak      # 150 · 1.6 · 1.2 = 288 Nm
  drive: {driver: diesel, torque: 150, speed: 2000, application: forklift, temperature: 81}
  why: BoWex 48 FLE-PA
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 288, available: 240}}}

- name: FLE-PAC 48 has its own rating and factors, and no speed      # 150 · 1.6 · 1.2 = 288 Nm
  drive: {driver: diesel, torque: 150, speed: 2000, application: forklift, temperature: 80}
  why: BoWex 48 FLE-PAC
  expect: {verdict: consult, checks: {rated_torque: {status: pass, required: 288, available: 300}, speed: consult}}

- name: At 81 °C FLE-PAC 48 is too weak      # 150 · 1.6 · 1.4 = 336 Nm
  drive: {driver: diesel, torque: 150, speed: 2000, application: forklift, temperature: 81}
  why: BoWex 48 FLE-PAC
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 336}}}

- name: Polyamide stops at -25 °C
  drive: {driver: diesel, torque: 50, speed: 2000, min_temperature: -30}
  why: BoWex 48 FLE-PA
  expect: {verdict: rejected, checks: {temperature: fail}}

- name: Above the older edition's speed KTR is asked
  drive: {driver: diesel, torque: 50, speed: 2600}
  why: BoWex 100 FLE-PA
  expect: {verdict: consult, checks: {fle.above_former_speed: {status: consult, required: 2600, available: 2500}}}

- name: Above the family's speed it fails
  drive: {driver: petrol, torque: 50, speed: 6100}
  why: BoWex 48 FLE-PAC
  expect: {verdict: rejected, checks: {speed: {status: fail, available: 6000}}}

- name: Size 28 is not offered for any engine
  drive: {driver: diesel, torque: 20, speed: 3000, application: road roller}
  expect: {family: BoWex FLE-PA, size: "48"}

- name: Size 28 has only older ratings      # 20 · 1.4 = 28 Nm
  drive: {driver: diesel, torque: 20, speed: 3000, application: road roller}
  why: BoWex 28 FLE-PA
  expect: {checks: {on_request: consult, rated_torque: {status: pass, required: 28, available: 75}}, fired: [fle.size_28]}

- name: The polyamide flange passes 50 m/s      # π · 314.32 · 4800 / 60000 = 79.0 m/s
  drive: {driver: diesel, power: 20, speed: 4800, flywheel: 10}
  why: BoWex 48 FLE-PA
  expect: {checks: {flange.rim_speed: {status: warn, required: 79.0}}}

- name: Above 800 kW KTR is asked
  drive: {driver: diesel, power: 900, speed: 2200, application: concrete mixer truck}
  why: BoWex T 125 FLE-PAC
  expect: {checks: {flange.engine_power: {status: consult, available: 800}}}
