- name: Size 65 T50 carries exactly its rated torque at 70 °C      # 500 · 1.1 = 550 Nm
  drive: {torque: 500, speed: 1500, temperature: 70, peak_ratio: 1, driver_shaft: 40, load_shaft: 65}
  why: BoWex 65 HEW Compact T50
  expect:
    verdict: suitable
    order_code: BoWex 65 HEW Compact T50 d1 Ø40 d2 Ø65
    checks: {rated_torque: {status: pass, required: 550, available: 550}}

- name: One newton metre more is too much
  drive: {torque: 501, speed: 1500, temperature: 70, peak_ratio: 1}
  why: BoWex 65 HEW Compact T50
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 551.1}}}

- name: Starts take the mild table
  drive: {torque: 100, speed: 1500, starts: 150}
  why: BoWex 65 HEW Compact T50
  expect: {verdict: suitable, facts: {S_Z: 1.2}}

- name: Size 80 T70 does not take the misprinted 2.2 mm      # 1 mm against 0.8 mm
  drive: {torque: 100, speed: 1500, radial_offset: 1}
  why: BoWex 80 HEW Compact T70
  expect: {verdict: rejected, checks: {misalignment: {status: fail, required: 1.25}}}

- name: Above 50 m/s there is a warning      # π · 180 · 5400 / 60000 = 50.89 m/s
  drive: {torque: 100, speed: 5400}
  why: BoWex 65 HEW Compact T50
  expect: {verdict: suitable, checks: {hew_compact.rim_speed: {status: warn, required: 50.89}}}
