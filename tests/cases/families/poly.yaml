- name: Size 15 carries exactly its rated torque      # peak 320 · 1.5 = 480 Nm against 2 · 320 Nm
  drive: {torque: 320, speed: 1500, peak_ratio: 1, shock: moderate}
  why: POLY PKZ 15
  expect:
    verdict: suitable
    checks:
      rated_torque: {status: pass, required: 320, available: 320}
      peak_torque: {status: pass, required: 480, available: 640}

- name: One newton metre more is too much for size 15
  drive: {torque: 321, speed: 1500, peak_ratio: 1, shock: moderate}
  why: POLY PKZ 15
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 321, available: 320}}}

- name: A shear type is never fail-safe
  drive: {torque: 50, speed: 1500, require: [fail_safe]}
  why: POLY PKZ 15
  expect: {verdict: rejected, checks: {property: fail}}

- name: Balancing is advised above 30 m/s      # π · 157 · 4000 / 60000 = 32.88 m/s
  drive: {torque: 50, speed: 4000}
  why: POLY PKZ 15
  expect: {verdict: suitable, checks: {poly.balancing: {status: warn, required: 32.88}}}

- name: Size 20 must be balanced on a two-pole motor      # π · 205 · 2970 / 60000 = 31.88 m/s
  drive: {power: 110, speed: 2970}
  why: POLY PKZ 20
  expect: {checks: {poly.balancing_required: {status: warn, required: 31.88}}, silent: [poly.balancing]}

- name: The pocket half moves to the load when that shaft is the thicker      # component 1: 50 mm, 2Z: 60 mm
  drive: {torque: 100, speed: 1500, driver_shaft: 48, load_shaft: 55}
  why: POLY PKZ 15
  expect: {verdict: suitable, order_code: POLY PKZ 15 d1=Ø48 d2=Ø55, checks: {poly.driving_side: warn}}

- name: The axial offset stays out of the sum      # V = 0.35 + 176 · tan 0.1° = 0.657 mm of 0.7 mm; axial 1.5 mm of 2 mm
  drive: {torque: 100, speed: 1500, radial_offset: 0.35, angular_offset: 0.1, axial_offset: 1.5}
  why: POLY PKZ 17
  expect: {verdict: suitable, checks: {misalignment: {status: pass, required: 0.939}}}

- name: Radial offset and gap difference together exceed the limit      # V = 0.45 + 0.307 = 0.757 mm of 0.7 mm
  drive: {torque: 100, speed: 1500, radial_offset: 0.45, angular_offset: 0.1}
  why: POLY PKZ 17
  expect: {verdict: rejected, checks: {misalignment: {status: fail, required: 1.082}}}

- name: The catalogue's spacer coupling
  drive: {torque: 100, speed: 1500, shaft_gap: 140, driver_shaft: 38, load_shaft: 40}
  why: POLY PKA 15
  expect: {verdict: suitable, order_code: POLY PKA 15 140 Ø38 Ø40, facts: {weight: 15.63}}

- name: Size 15 takes the lower reading of its damaged row      # 0.5 or 0.7 mm at 1500 rpm
  drive: {torque: 100, speed: 1500, radial_offset: 0.6}
  why: POLY PKZ 15
  expect: {verdict: rejected, facts: {K_r: 0.5}}
