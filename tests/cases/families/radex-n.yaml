- name: The catalogue's radial pump takes size 85  # 9550 · 200 / 1500 · 1.5 = 1910 Nm; peak 2 · 1273 Nm
  example: radial-pump
  why: RADEX-N 85 NANA 3
  expect:
    verdict: suitable
    order_code: RADEX-N 85 NANA 3 Ø80 Ø75 250
    checks:
      rated_torque: {status: pass, required: 1909.5, available: 2600}
      peak_torque: {status: pass, required: 2546, available: 5200}
      shaft_gap: pass

- name: Size 80 is too weak for the radial pump
  example: radial-pump
  why: RADEX-N 80 NANA 3
  expect:
    verdict: rejected
    checks: {rated_torque: {status: fail, required: 1909.5, available: 1800}}

- name: The radial pump is recommended the catalogue's coupling
  example: radial-pump
  expect: {family: RADEX-N, type: NANA 3, size: "85", verdict: suitable}

- name: A pump ranks NANA 1 behind the pump type  # both size 85 types bridge 140 mm
  example: radial-pump
  drive: {shaft_gap: 140}
  why: RADEX-N 85 NANA 1
  expect: {verdict: suitable, fired: [radex_n.pump_spacer]}

- name: Size 168 beats size 186, which is larger and weaker  # 40000 Nm; 166 has 35000, 168 has 45000
  drive: {torque: 40000, operating_factor: 1, speed: 500, only: RADEX-N NN}
  expect: {size: "168", verdict: suitable, facts: {stiffness: 30000000}}

- name: A single laminae set takes no radial offset
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, radial_offset: 0.1}
  why: RADEX-N 60 NN
  expect: {verdict: rejected, checks: {misalignment: fail}}

- name: NNZ 60 does not get the radial limit of NANA 2  # (34 − 11) · tan 1° = 0.4 mm
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, radial_offset: 0.6}
  why: RADEX-N 60 NNZ
  expect: {verdict: rejected, facts: {K_r: 0.4}}

- name: The radial limit of NANA 3 follows from its gap  # (250 − 15) · tan 1° = 4.10 mm
  example: radial-pump
  drive: {radial_offset: 4}
  why: RADEX-N 85 NANA 3
  expect: {verdict: suitable, facts: {K_r: 4.1}}

- name: Without a gap the shortest spacer limits the offset  # (100 − 15) · tan 1° = 1.48 mm
  drive: {torque: 1000, operating_factor: 1.5, speed: 1500, radial_offset: 2}
  why: RADEX-N 85 NANA 3
  expect: {verdict: rejected, facts: {laminae_gap: 100, K_r: 1.4}}

- name: A reduced hub goes on the thinner shaft  # size 60: 65 mm, reduced 55 mm
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, driver_shaft: 50, load_shaft: 60, shaft_gap: 50}
  why: RADEX-N 60 NENA 1
  expect:
    verdict: suitable
    checks: {driver_bore: {status: pass, available: 55}, load_bore: {status: pass, available: 65}}

- name: The composite type has its own, lower rating  # 3000 · 2 = 6000 Nm; the steel types have 9900
  drive: {torque: 3000, operating_factor: 2, speed: 1000, shaft_gap: 3000}
  why: RADEX-N 115 NANA 4 CFK
  expect:
    verdict: rejected
    checks: {rated_torque: {status: fail, required: 6000, available: 4500}}

- name: A composite tube bridges 3 m at 1500 rpm
  drive: {torque: 800, operating_factor: 2, speed: 1500, shaft_gap: 3000, only: RADEX-N}
  expect: {type: NANA 4 CFK, size: "85", verdict: suitable}

- name: A faster or hotter composite tube goes to KTR
  drive: {torque: 800, operating_factor: 2, speed: 1800, shaft_gap: 3000, temperature: 90}
  why: RADEX-N 85 NANA 4 CFK
  expect: {verdict: consult, checks: {radex_n.composite_speed: consult, radex_n.composite_temperature: consult}}

# d = (16000 · 300 / (π · 150))^(1/3) = 21.68 mm; 122e6 · 21.68 / 500² / 2 = 5289 rpm
- name: A short welded tube needs no bending calculation
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, shaft_gap: 500}
  why: RADEX-N 60 NANA 4
  expect: {verdict: suitable, checks: {spacer_speed: {status: pass, available: 5289}}}

- name: A long welded tube goes to KTR  # 122e6 · 21.68 / 1500² / 2 = 588 rpm; size 50 carries 450 Nm
  drive: {torque: 300, operating_factor: 1.5, speed: 3000, shaft_gap: 1500, only: RADEX-N}
  expect:
    type: NANA 4
    size: "50"
    verdict: consult
    checks: {spacer_speed: {status: consult, available: 587.7}}

- name: A pump spacer stretched far beyond its listed gaps ranks behind  # 2 · 250 mm
  drive: {torque: 300, operating_factor: 1.5, speed: 3000, shaft_gap: 1500}
  why: RADEX-N 60 NANA 3
  expect: {verdict: consult, fired: [laminae.long_gap]}

- name: The inner hubs of NNW do not fit a short gap  # 2 · (55 + 11) = 132 mm
  drive: {torque: 300, operating_factor: 1.5, speed: 100, shaft_gap: 120}
  why: RADEX-N 60 NNW
  expect: {verdict: rejected, checks: {shaft_gap: fail}, fired: [radex_n.no_room_for_inner_hubs]}

- name: No spacer fits between shafts that nearly touch  # 2 · 11 = 22 mm
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, shaft_gap: 20}
  why: RADEX-N 60 NANA 3
  expect: {verdict: rejected, checks: {shaft_gap: fail}, fired: [laminae.no_room_for_spacer]}

- name: A speed between overview and table is flagged  # 20000 and 20400 rpm
  drive: {torque: 10, operating_factor: 1.5, speed: 20200}
  why: RADEX-N 20 NANA 1
  expect: {verdict: suitable, checks: {speed: warn}}

- name: A bore between overview and table is flagged  # 330 and 340 mm
  drive: {torque: 100000, operating_factor: 1.5, speed: 100, driver_shaft: 335}
  why: RADEX-N 336 NN
  expect: {verdict: suitable, checks: {driver_bore: warn}}

- name: Keyless hubs have no printed friction torque
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, driver_shaft: 50, load_shaft: 50, keyed: false}
  why: RADEX-N 60 NANA 1
  expect: {verdict: consult, checks: {driver_friction_torque: consult}}

- name: Between the last factor and the temperature limit KTR decides  # 270 and 280 °C
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, temperature: 275}
  why: RADEX-N 60 NANA 1
  expect: {verdict: consult, checks: {temperature: consult}}

- name: Below the factor table KTR decides
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, min_temperature: -40}
  why: RADEX-N 60 NANA 1
  expect: {verdict: consult, checks: {temperature: consult}}

- name: Keyed shafts that reverse without backlash take the keyed clamping hub
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, reversing: true, require: [backlash_free], keyed: true, driver_shaft: 50, load_shaft: 50}
  why: RADEX-N 70 NANA 1
  expect: {verdict: consult, silent: [hub.keyless_on_keyed_shaft, friction.not_listed]}

- name: Radial removal is not stated for a type with one reduced hub
  drive: {torque: 300, operating_factor: 1.5, speed: 1500, require: [radial_removal]}
  why: RADEX-N 60 NENA 1
  expect: {verdict: consult, checks: {property: consult}}
