# Unless a case says otherwise: 30 °C and few starts, so S_t = S_Z = 1; no inertias, so M_A = 1.

# The worked examples
- name: The ball screw gets the catalogue's choice  # 43 · 1.2 · 4 = 206.4; 144 · 0.379 · 1.2 · 4 = 261.9
  example: ball-screw
  drive: {only: ROTEX GS}
  expect:
    verdict: suitable
    type: 6.0 light
    size: "38"
    order_code: ROTEX GS 38 98 ShA-GS 6.0 light - Ø32 6.0 light - Ø30
    checks:
      rated_torque: {status: pass, required: 206.4, available: 325}
      peak_torque: {status: pass, required: 261.9, available: 325}
      driver_friction_torque: {status: pass, required: 144, available: 617}
      load_friction_torque: {status: pass, required: 144, available: 656}
      shaft_material: not_checked

- name: The main spindle gets the catalogue's choice  # 130 · 1.4 · 2.4 = 436.8; 190 · 0.258 · 1.4 · 2.4 = 164.7
  example: main-spindle
  drive: {only: ROTEX GS}
  expect:
    verdict: suitable
    type: 6.0 light
    size: "42"
    checks:
      rated_torque: {status: pass, required: 436.8, available: 450}
      peak_torque: {status: pass, required: 164.7, available: 450}
      load_friction_torque: {status: pass, required: 190, available: 752}

- name: Steel hubs let size 38 drive the spindle with 72 ShD
  example: main-spindle
  why: ROTEX GS 38 72 ShD 6.0 steel
  expect:
    verdict: suitable
    order_code: ROTEX GS 38 72 ShD-H-GS 6.0 steel - Ø38 6.0 steel - Ø30
    checks: {rated_torque: {status: pass, required: 436.8, available: 525}}
    fired: [rotex_gs.hardest_spider]
    silent: [rotex_gs.steel_for_72_shd]

- name: Clamping hubs of size 38 slip on the ball screw
  example: ball-screw
  why: ROTEX GS 38 standard 98 ShA 2.5
  expect:
    verdict: rejected
    checks: {load_friction_torque: {status: fail, required: 144, available: 124}}

# Size boundary
- name: Size 24 just carries a peak of 20 Nm  # 20 · 3 = 60
  drive: {driver: servo_motor, torque: 10, peak_torque: 20, operating_factor: 3, driver_shaft: 19, load_shaft: 19, only: ROTEX GS}
  expect:
    verdict: suitable
    size: "24"
    order_code: ROTEX GS 24 98 ShA-GS 2.5 - Ø19 2.5 - Ø19
    checks: {peak_torque: {status: pass, required: 60, available: 60}}

- name: Size 24 fails at 20.5 Nm  # 20.5 · 3 = 61.5
  drive: {driver: servo_motor, torque: 10, peak_torque: 20.5, operating_factor: 3, driver_shaft: 19, load_shaft: 19}
  why: ROTEX GS 24 standard 98 ShA
  expect:
    verdict: rejected
    checks: {peak_torque: {status: fail, required: 61.5, available: 60}}

# Spiders
- name: An encoder prefers a soft spider
  drive: {application: encoder, torque: 0.1, driver_shaft: 6, load_shaft: 6}
  why: ROTEX GS 7 standard 98 ShA
  expect: {verdict: suitable, fired: [rotex_gs.encoder_spider]}

- name: Other drives prefer 98 ShA to a soft spider
  drive: {driver: servo_motor, torque: 1, operating_factor: 3}
  why: ROTEX GS 19 standard 92 ShA
  expect: {fired: [rotex_gs.soft_spider]}

- name: 52 ShD carries the torque of 98 ShA at 100 °C  # 10 · 1.55 · 3 = 46.5
  drive: {driver: servo_motor, torque: 10, peak_torque: 12, operating_factor: 3, temperature: 100}
  why: ROTEX GS 24 standard 52 ShD
  expect:
    verdict: suitable
    checks: {rated_torque: {status: pass, required: 46.5, available: 60}}
    fired: [rotex_gs.hard_spider]

- name: Polyurethane 64 ShD ends at 110 °C, where Hytrel goes on
  drive: {driver: servo_motor, torque: 10, operating_factor: 4, temperature: 115}
  why: ROTEX GS 42 standard 64 ShD
  expect: {checks: {temperature: fail}}

- name: A lost rating never passes
  drive: {driver: servo_motor, torque: 5, operating_factor: 3}
  why: ROTEX GS 24 standard 57 ShD
  expect: {verdict: consult, checks: {rated_torque: consult}}

- name: A lost rating fails beyond that of the next harder spider  # 30 · 3 = 90
  drive: {driver: servo_motor, torque: 30, peak_torque: 30, operating_factor: 3}
  why: ROTEX GS 24 standard 57 ShD
  expect: {checks: {rotex_gs.lost_rating: {status: fail, required: 90, available: 75}}}

- name: 92 ShA in size 42 is on request
  drive: {driver: servo_motor, torque: 10, operating_factor: 3}
  why: ROTEX GS 42 6.0 light 92 ShA
  expect: {verdict: consult, checks: {on_request: consult}}

# Displacements
- name: A radial offset beyond one spider's points to DKM  # 0.3 mm against 0.10 mm
  drive: {driver: servo_motor, torque: 5, operating_factor: 3, radial_offset: 0.3}
  why: ROTEX GS 24 standard 98 ShA
  expect: {verdict: rejected, fired: [rotex_gs.radial_offset_needs_dkm]}

- name: DKM takes that offset, with advice in the warm  # 0.3 mm against 0.53 mm; stiffness 5980 / 2
  drive: {driver: servo_motor, torque: 5, operating_factor: 3, radial_offset: 0.3, temperature: 40}
  why: ROTEX GS 24 DKM 98 ShA
  expect:
    verdict: suitable
    checks: {rotex_gs.warm_displacement: warn}
    facts: {K_r: 0.53, stiffness: 2990}

# Aluminium
- name: 72 ShD on aluminium draws advice
  drive: {driver: servo_motor, torque: 5, operating_factor: 4}
  why: ROTEX GS 24 standard 72 ShD
  expect: {verdict: suitable, checks: {hub_material: warn}}

- name: A keyed aluminium hub takes away the benefit of a steel one  # 110 · 4 = 440, though 110 · 2.5 would pass
  drive:
    {driver: servo_motor, torque: 80, peak_torque: 110, operating_factor: 2.5, driver_shaft: 30, load_shaft: 30, driver_keyed: false, load_keyed: true}
  why: ROTEX GS 38 64 ShD 6.0 steel
  expect:
    verdict: rejected
    checks: {rotex_gs.hard_spider_on_aluminium: {status: fail, required: 440, available: 405}}

- name: The spacer of a steel DKM is aluminium  # 130 · 4 + 80 = 600
  drive: {driver: servo_motor, torque: 80, peak_torque: 130, peak_under_load: true, operating_factor: 2.5}
  why: ROTEX GS 42 DKM 64 ShD
  expect: {checks: {rotex_gs.hard_spider_on_aluminium_under_load: {status: fail, required: 600, available: 560}}}

- name: A pulsating load counts 1.5 on an aluminium spacer  # 320 · 1.5 = 480, though 320 · 1.3 would pass
  drive: {driver: servo_motor, hydraulic_load: pulsating, torque: 100, peak_torque: 320}
  why: ROTEX GS 42 DKM 98 ShA
  expect: {checks: {rotex_gs.hydraulic_on_aluminium: {status: fail, required: 480, available: 450}}}

- name: A pulsating load counts 4 with a hard spider on an aluminium spacer  # 150 · 4 = 600
  drive: {driver: servo_motor, hydraulic_load: pulsating, torque: 100, peak_torque: 150}
  why: ROTEX GS 42 DKM 64 ShD
  expect: {checks: {rotex_gs.hydraulic_hard_spider_on_aluminium: {status: fail, required: 600, available: 560}}}

- name: A vibratory load on an aluminium spacer goes to KTR
  drive: {driver: servo_motor, hydraulic_load: vibratory, torque: 50, peak_torque: 100}
  why: ROTEX GS 42 DKM 98 ShA
  expect: {verdict: consult, checks: {hub_material: consult}}

# Hubs
- name: A setscrew alone does not carry 2 Nm
  drive: {driver: servo_motor, torque: 1, peak_torque: 2, operating_factor: 3, driver_shaft: 10, load_shaft: 10}
  why: ROTEX GS 14 standard 98 ShA 1.1
  expect: {verdict: rejected, checks: {rotex_gs.unclamped_hub: {status: fail, required: 2, available: 1}}}

- name: A bore below the older edition's smallest goes to KTR
  drive: {driver: servo_motor, torque: 1, operating_factor: 3, keyed: true, driver_shaft: 10, load_shaft: 20}
  why: ROTEX GS 38 standard 98 ShA
  expect: {verdict: consult, checks: {driver_bore: consult, load_bore: pass}}

- name: A clamping ring on Ø60 holds its listed torque with m6
  drive: {driver: servo_motor, torque: 100, operating_factor: 3, driver_shaft: 60, load_shaft: 50, shaft_fit: m6}
  why: ROTEX GS 65 98 ShA 6.0 steel
  expect:
    verdict: suitable
    checks:
      driver_friction_torque: {status: pass, available: 2429}
      load_friction_torque: {status: pass, available: 1827}

- name: With k6 it goes to KTR
  drive: {driver: servo_motor, torque: 100, operating_factor: 3, driver_shaft: 60, load_shaft: 50, shaft_fit: k6}
  why: ROTEX GS 65 98 ShA 6.0 steel
  expect: {verdict: consult, checks: {rotex_gs.large_bore_fit: consult}}

- name: The doubtful row of light size 28 counts only with its lowest figure  # 121 Nm
  drive: {driver: servo_motor, torque: 20, peak_torque: 150, operating_factor: 1, driver_shaft: 24, load_shaft: 24}
  why: ROTEX GS 28 98 ShA 6.0 light
  expect: {verdict: consult, checks: {driver_friction_torque: {status: consult, required: 150, available: 121}}}

- name: Beyond type P a spindle gets HP, with its own rating  # 15 · 3 = 45; P ends at 26000 rpm in size 24
  drive:
    {application: main spindle, driver: servo_motor, torque: 15, peak_torque: 25, speed: 40000, driver_shaft: 20, load_shaft: 20, only: ROTEX GS}
  expect:
    verdict: suitable
    order_code: ROTEX GS 24 HP 98 ShA-GS 6.0 - Ø20 6.0 - Ø20
    checks:
      rated_torque: {status: pass, required: 45, available: 100}
      speed: {status: pass, available: 59000}
      rotex_gs.hp_friction_and_speed: warn

- name: The slim stub spindle type does not inherit a rating
  drive: {driver: servo_motor, torque: 2, operating_factor: 3, driver_shaft: 16, load_shaft: 16}
  why: ROTEX GS 19 P37.5 98 ShA
  expect: {verdict: consult, checks: {rated_torque: consult}}

- name: The ETP hub is listed for h6 only
  drive: {driver: servo_motor, torque: 5, operating_factor: 3, driver_shaft: 20, load_shaft: 20, shaft_fit: k6}
  why: ROTEX GS P ETP 24 98 ShA
  expect: {verdict: consult, checks: {rotex_gs.etp_fit: consult, driver_friction_torque: {status: pass, available: 80}}}

- name: A hollow shaft gets the expansion hub
  drive: {driver: servo_motor, torque: 8, operating_factor: 3, connection: hollow_shaft, driver_shaft: 19, load_shaft: 25, only: ROTEX GS}
  expect:
    verdict: suitable
    order_code: ROTEX GS 24 98 ShA-GS 9.0 - Ø25 2.5 - Ø19
    checks: {rotex_gs.expansion_hub: warn, load_friction_torque: {status: pass, required: 16, available: 82}}

- name: Another hollow bore is on request
  drive: {driver: servo_motor, torque: 8, operating_factor: 3, driver_shaft: 19, load_shaft: 24}
  why: ROTEX GS 24 98 ShA expansion hub
  expect: {verdict: consult, checks: {rotex_gs.expansion_hub_on_request: consult}}

- name: Radial removal gets A-H and its insertion depth
  drive: {driver: servo_motor, torque: 8, operating_factor: 3, require: [radial_removal], driver_shaft: 19, load_shaft: 19, only: ROTEX GS}
  expect:
    order_code: ROTEX GS 24 A-H 98 ShA-GS 7.8 - Ø19 7.8 - Ø19
    checks: {rotex_gs.insertion_depth: warn}

# Room
- name: A tight bell housing leaves the spider no room to grow  # 80 + 2 mm
  example: ball-screw
  drive: {max_diameter: 81}
  why: ROTEX GS 38 98 ShA 6.0 light
  expect: {verdict: suitable, checks: {max_diameter: {status: warn, required: 82, available: 81}}}

- name: A short space gets Compact  # 54 mm, where the standard type needs 78 mm
  drive: {driver: servo_motor, torque: 8, operating_factor: 3, max_length: 60, driver_shaft: 19, load_shaft: 19, only: ROTEX GS}
  expect: {verdict: suitable, type: Compact, size: "24"}

- name: Light hubs lengthen DKM 14  # 34 + 2 · 18.5 = 71
  drive: {driver: servo_motor, torque: 1, operating_factor: 3, max_length: 60, driver_shaft: 10, load_shaft: 10}
  why: ROTEX GS 14 DKM 98 ShA 6.0 light
  expect: {checks: {max_length: {status: fail, required: 71, available: 60}}}

# Intermediate shafts
- name: ZR3 size 19 spans the charted 1700 mm
  # L_ZR = 1700 + 35; K_r = (1735 - 50 - 16) · tan 0.9° = 26.22; C = 1 / (2 / 1512 + 1.637 / 3243.6) = 547.2
  drive:
    {driver: servo_motor, torque: 3, operating_factor: 3, speed: 1500, shaft_gap: 1700, radial_offset: 5, orientation: vertical, driver_shaft: 14, load_shaft: 14, only: ROTEX GS}
  expect:
    verdict: suitable
    order_code: ROTEX GS 19 ZR3 1700 mm 98 ShA-GS 7.5 - Ø14 7.5 - Ø14
    checks: {bending_speed: pass, speed: pass, orientation: warn}
    facts: {K_r: 26.22, static_stiffness: 547.2}

- name: It does not span 1750 mm at that speed
  drive: {driver: servo_motor, torque: 3, operating_factor: 3, speed: 1500, shaft_gap: 1750}
  why: ROTEX GS 19 ZR3 98 ShA
  expect: {verdict: rejected, checks: {bending_speed: {status: fail, required: 1750, available: 1700}}}

- name: ZR1 is capped by its tube clamp, and KTR reviews its speed
  drive: {driver: servo_motor, torque: 20, peak_torque: 50, operating_factor: 1, speed: 2000, shaft_gap: 1000}
  why: ROTEX GS 24 ZR1 98 ShA
  expect:
    verdict: rejected
    checks:
      tube_friction_torque: {status: fail, required: 50, available: 45}
      bending_speed: consult
      rotex_gs.steel_shaft_speed: consult

- name: A type that is only named is on request
  drive: {driver: servo_motor, torque: 5}
  why: ROTEX GS CFN
  expect: {verdict: consult, checks: {on_request: consult}}
