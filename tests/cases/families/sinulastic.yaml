- name: Size 28 UN carries exactly its rated torque      # peak 3750 · 1.5 = 5625 Nm
  drive: {torque: 3750, speed: 1500, peak_ratio: 1, shock: moderate, flywheel: 14}
  why: SINULASTIC 28 T UN
  expect:
    verdict: consult
    checks:
      rated_torque: {status: pass, required: 3750, available: 3750}
      peak_torque: {status: pass, required: 5625, available: 5625}
      flywheel: pass

- name: One newton metre more is too much
  drive: {torque: 3751, speed: 1500, peak_ratio: 1, shock: moderate, flywheel: 14}
  why: SINULASTIC 28 AK UN
  expect: {verdict: rejected, checks: {rated_torque: fail}}

# At 80 °C the table has 1385 and 2077 Nm. 1384 · 1.3 = 1799.2 Nm; 1384 · 1.5 = 2076 Nm, or 2698.8 Nm with S_t.
- name: Silicone is derated only once
  drive: {driver: diesel, torque: 1384, speed: 1500, peak_ratio: 1, shock: moderate, temperature: 80}
  why: SINULASTIC 20 AK SC
  expect:
    checks:
      rated_torque: {status: pass, required: 1799.2, available: 1800}
      peak_torque: {status: pass, required: 2698.8, available: 2700}
      on_request: consult
    fired: [sinulastic.natural_rubber_first]

- name: Natural rubber ends at 80 °C
  drive: {driver: diesel, torque: 500, speed: 1500, temperature: 85}
  why: SINULASTIC 20 AK SN
  expect: {verdict: rejected, checks: {temperature: fail}}

- name: At 110 °C only silicone is left
  drive: {driver: diesel, torque: 300, speed: 1500, temperature: 110, application: generator}
  expect: {family: SINULASTIC, size: "20", element: SC}

- name: Type V does not plug in
  drive: {driver: diesel, torque: 500, speed: 1500, require: [axial_plug_in]}
  why: SINULASTIC 20 V SN
  expect: {verdict: rejected, checks: {property: fail}}

- name: Type A has the flanges of type T up to size 53
  drive: {driver: diesel, power: 100, speed: 1500, flywheel: 18}
  why: SINULASTIC 38 AK MN
  expect: {checks: {flywheel: pass}}

- name: The printed code of type T names hub 1.0
  drive: {driver: diesel, power: 100, speed: 1500, flywheel: 14, load_shaft: 75}
  why: SINULASTIC 53 T MN
  expect: {order_code: SINULASTIC 53 T MN 14 1.0 Ø75}

- name: Long shafts on type B and the shear type are for KTR to confirm
  drive: {driver: diesel, power: 100, speed: 1500, require: [intermediate_shaft, shear_type]}
  why: SINULASTIC 28 B MN
  expect: {checks: {property: consult}}

- name: Between two shafts it is made on request
  drive: {power: 100, speed: 1500, driver_shaft: 80, load_shaft: 80}
  why: SINULASTIC shaft-to-shaft
  expect: {verdict: consult, checks: {on_request: consult}}

- name: From size 96 the flywheel marks are lost
  drive: {driver: diesel, power: 400, speed: 1500, flywheel: 18}
  why: SINULASTIC 96 AK MN
  expect: {checks: {flywheel: consult}}

- name: Without a driver shaft a rated type comes first
  drive: {power: 100, speed: 1500, only: SINULASTIC}
  expect: {type: AK}

- name: The cardan version is on request and ranks last
  drive: {driver: diesel, power: 100, speed: 1500}
  why: SINULASTIC cardan
  expect: {verdict: consult, fired: [sinulastic.rated_types_first]}
