- name: Size 65 carries the pump at 50 °C      # 423 · 1.3 = 549.9 Nm; peak 423 · 1.8 · 1.3 = 989.8 Nm
  drive: {torque: 423, speed: 1500, temperature: 50, peak_ratio: 1}
  why: POLY-NORM 65 AR
  expect:
    verdict: suitable
    checks:
      rated_torque: {status: pass, required: 549.9, available: 550}
      peak_torque: {status: pass, required: 989.8, available: 1100}
    silent: [poly_norm.balancing]

- name: One newton metre more is too much for size 65      # 424 · 1.3 = 551.2 Nm
  drive: {torque: 424, speed: 1500, temperature: 50, peak_ratio: 1}
  why: POLY-NORM 65 AR
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 551.2, available: 550}}}

- name: Balancing is advised above 20 m/s      # π · 140 · 3000 / 60000 = 21.99 m/s
  drive: {torque: 200, speed: 3000}
  why: POLY-NORM 65 AR
  expect: {verdict: suitable, checks: {poly_norm.balancing: {status: warn, required: 21.99}}}

- name: The angular limit is a gap difference, not degrees      # atan(2.4 / 140) = 0.982°
  drive: {torque: 200, speed: 1500, angular_offset: 1.5}
  why: POLY-NORM 65 AR
  expect: {verdict: rejected, checks: {misalignment: fail}, facts: {K_w: 0.982}}

- name: Too hot for NBR, with a pointer to Viton
  drive: {torque: 100, speed: 1500, temperature: 90}
  why: POLY-NORM 65 AR
  expect: {verdict: rejected, checks: {temperature: fail, poly_norm.viton: warn}}

- name: The flange hub moves to the driver when the load shaft is too thick for it      # d1 70 mm, d2 60 mm
  drive: {torque: 200, speed: 1500, driver_shaft: 55, load_shaft: 65}
  why: POLY-NORM 65 ADR
  expect:
    verdict: suitable
    order_code: POLY-NORM 65 ADR d1=Ø65 d2=Ø55
    checks: {poly_norm.driving_side: warn}

- name: A sleeve without a list of bores needs KTR
  drive: {torque: 50, speed: 1500, driver_shaft: 28, load_shaft: 28}
  why: POLY-NORM 42 AR-TB
  expect: {verdict: consult, checks: {poly_norm.sleeve_bores_unlisted: consult}}

- name: The catalogue's drum coupling      # π · 200 · 3000 / 60000 = 31.42 m/s
  drive: {torque: 40, speed: 3000, brake: drum, brake_diameter: 200, driver_shaft: 32, load_shaft: 25}
  why: POLY-NORM 38 ADR-BTA
  expect:
    verdict: suitable
    order_code: POLY-NORM 38 ADR-BTA Ø200 x 75 d2=Ø32 NnD d3=Ø25 NnD
    checks: {poly_norm.brake_balancing: {status: warn, required: 31.42}}

- name: The disk limits the speed where the coupling allows more      # size 125: 2350 rpm; disk Ø500: 2275 rpm
  drive: {torque: 1000, speed: 2300, brake: disk, brake_diameter: 500}
  why: POLY-NORM 125 AR-SBA
  expect: {verdict: rejected, checks: {speed: pass, brake_speed: {status: fail, available: 2275}}}

- name: The catalogue's spacer coupling
  drive: {torque: 60, speed: 1500, shaft_gap: 140, driver_shaft: 38, load_shaft: 42}
  why: POLY-NORM 42 AZR
  expect:
    verdict: suitable
    order_code: POLY-NORM 42 AZR 140 Ø38 Ø42
    facts: {inertia: 0.0128, weight: 6.0}
    silent: [poly_norm.paired_flanges]

- name: Two unequal flanges bridge 195 mm      # (140 + 250) / 2
  drive: {torque: 500, speed: 1500, shaft_gap: 195}
  why: POLY-NORM 85 AZR
  expect: {verdict: suitable, checks: {shaft_gap: pass, poly_norm.paired_flanges: warn}}

- name: A disk beyond the listed ones is still limited to 60 m/s      # π · 1000 · 1480 / 60000 = 77.5 m/s
  drive: {torque: 1000, speed: 1480, brake: disk, brake_diameter: 1000}
  why: POLY-NORM 125 AR-SBA
  expect: {verdict: rejected, checks: {poly_norm.unlisted_brake_speed: {status: fail, required: 77.5}}}
