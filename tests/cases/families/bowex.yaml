# Unless a case says otherwise: 30 °C, S_Z = 1, peak = 2 · rated, S_A = 1.8, M_A = 1.
- name: M-28 carries exactly its rated torque          # 45 Nm; peak 45 · 1.5 · 1.8 = 121.5 Nm
  drive: {torque: 45, peak_ratio: 1.5, speed: 1450, driver_shaft: 20, load_shaft: 28}
  why: BoWex M-28
  expect:
    verdict: suitable
    type: M
    order_code: BoWex M-28 d1 Ø20 d2 Ø28
    checks:
      rated_torque: {status: pass, required: 45, available: 45}
      peak_torque: {status: pass, required: 121.5, available: 135}

- name: One Nm more is too much for M-28
  drive: {torque: 46, peak_ratio: 1.5, speed: 1450}
  why: BoWex M-28
  expect:
    verdict: rejected
    checks: {rated_torque: {status: fail, required: 46, available: 45}}

- name: The next size takes it                         # peak 46 · 1.5 · 1.8 = 124.2 Nm of 180
  drive: {torque: 46, peak_ratio: 1.5, speed: 1450, only: BoWex}
  expect: {verdict: suitable, type: M, size: "32"}

- name: The carbon-fibre sleeve carries more in the same size
  drive: {torque: 46, speed: 1450}                     # peak 46 · 2 · 1.8 = 165.6 Nm
  why: BoWex M-28C
  expect:
    verdict: suitable
    type: M...C
    checks:
      rated_torque: {status: pass, available: 70}
      peak_torque: {status: pass, required: 165.6, available: 210}

- name: Only the carbon-fibre sleeve runs at 110 °C    # 20 · 1.9 = 38 Nm; peak 72 · 1.9 = 136.8 Nm, over the 90 of 24C
  drive: {torque: 20, speed: 1450, temperature: 110, only: BoWex}
  expect:
    verdict: suitable
    type: M...C
    size: "28"
    facts: {S_t: 1.9}

- name: The carbon-fibre sleeve does not insulate
  drive: {torque: 20, speed: 1450, require: [electrically_insulating]}
  why: BoWex M-28C
  expect: {verdict: rejected, checks: {property: fail}}

- name: Minus 45 °C needs the special version
  drive: {torque: 20, speed: 1450, min_temperature: -45}
  why: BoWex M-28
  expect: {verdict: consult, checks: {temperature: consult}}

- name: Type AS at minus 30 °C passes with the older edition's warning
  drive: {torque: 30, speed: 1450, min_temperature: -30}
  why: BoWex 32 AS
  expect:
    verdict: suitable
    checks: {bowex.older_cold_limit: warn, rated_torque: {available: 60}}

- name: Displacements share the allowance              # at 3000 rpm: 0.15 / 0.23 + 0.3 / 0.6 = 1.152
  drive: {torque: 20, speed: 2900, radial_offset: 0.15, angular_offset: 0.3}
  why: BoWex M-28
  expect: {verdict: rejected, checks: {misalignment: {status: fail, required: 1.152}}}

- name: SSR takes a smaller bore than its size
  drive: {torque: 20, speed: 1450, driver_shaft: 28, load_shaft: 24}
  why: BoWex 28 SSR
  expect: {verdict: rejected, checks: {driver_bore: {status: fail, available: 26}}}

- name: The junior is turned round to suit its listed bores   # Ø18 is listed for the hub only
  drive: {torque: 3, speed: 1450, driver_shaft: 14, load_shaft: 18}
  why: BoWex junior 24
  expect: {verdict: suitable, order_code: BoWex junior 24 d1 Ø18 d2 Ø14}

- name: The junior has no bore of 17 mm
  drive: {torque: 3, speed: 1450, driver_shaft: 17, load_shaft: 14}
  why: BoWex junior M-24
  expect: {verdict: rejected, checks: {driver_bore: fail}}

- name: A keyless shaft gets the clamping hub, whose friction torque is not printed
  drive: {torque: 20, speed: 1450, keyed: false, driver_shaft: 24, load_shaft: 24}
  why: BoWex M-28
  expect:
    verdict: consult
    hubs: ["2.0", "2.0"]
    checks: {driver_friction_torque: consult}

- name: Hub 1.1 can be named
  drive: {torque: 20, speed: 1450, keyed: false}
  why: BoWex M-28 1.1
  expect: {verdict: consult, fired: [bowex.prefer_clamping_hub]}

- name: Corrosion resistance calls for stainless hubs  # peak 50 · 2 · 1.8 = 180 Nm of 240
  drive: {torque: 50, speed: 1450, require: [corrosion_resistant], only: BoWex}
  expect: {verdict: suitable, type: M V4A, size: "38"}

- name: Radial removal calls for the split sleeve      # peak 180 Nm of 210
  drive: {torque: 50, speed: 1450, require: [radial_removal], only: BoWex}
  expect: {verdict: suitable, type: GT, size: "28"}

- name: 24 SD is held to 20 m/s, not to the speed of type M   # 60000 · 20 / (π · 78) = 4897 rpm
  drive: {torque: 10, speed: 5000}
  why: BoWex 24 SD
  expect:
    verdict: rejected
    checks: {speed: {status: fail, available: 4897}}
    fired: [bowex.shift_speed, bowex.shift_at_standstill]

- name: 45 SD takes Ø48 in a longer hub
  drive: {torque: 80, speed: 1450, driver_shaft: 48, load_shaft: 45, max_length: 120}
  why: BoWex 45 SD
  expect:
    verdict: suitable
    checks: {bowex.lengthened_hub_room: {status: pass, required: 114}}

- name: The longer hub of 45 SD needs more room
  drive: {torque: 80, speed: 1450, driver_shaft: 48, load_shaft: 45, max_length: 110}
  why: BoWex 45 SD
  expect: {verdict: rejected}

- name: The linkage of SD1 is not covered by the diameter
  drive: {torque: 200, speed: 1450, driver_shaft: 32, load_shaft: 32, max_diameter: 200}
  why: BoWex 65 SD1
  expect:
    verdict: consult
    order_code: BoWex 65 SD1 d1 Ø32 d2 Ø32 slip ring 4.4 linkage 3
    fired: [bowex.linkage_room]

- name: ZR is for series orders
  drive: {torque: 20, speed: 950, shaft_gap: 800}
  why: BoWex 28 ZR
  expect: {verdict: consult, checks: {bowex.series_only: consult, shaft_gap: pass}}

- name: ZR stops at 1000 rpm
  drive: {torque: 20, speed: 1450, shaft_gap: 800}
  why: BoWex 28 ZR
  expect: {verdict: rejected, checks: {speed: {status: fail, available: 1000}}}

- name: M-80 means the plain sleeve of type I, not the stronger M-80C
  drive: {torque: 800, peak_ratio: 1.2, speed: 1450}
  why: BoWex M-80
  expect: {verdict: rejected, type: I, checks: {rated_torque: {status: fail, available: 700}}}

- name: A splined pump shaft gets a spline hub, whose profile KTR must confirm
  drive: {torque: 60, speed: 1450, require: [spline]}
  why: BoWex M-42
  expect: {verdict: consult, hubs: ["1.0", "1.3"], checks: {spline: pass}}

- name: SD1 within 20 m/s can outrun its slip ring    # 60000 · 20 / (π · 78) = 4897 rpm; ring 1.1: 3280 rpm
  drive: {torque: 5, speed: 4500}
  why: BoWex 24 SD1
  expect: {verdict: suitable, checks: {slip_ring: {status: warn, available: 3280}}}
