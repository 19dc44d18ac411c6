# Plain requests get the answer that a reader of the catalogue would give.
- name: A 15 kW pump gets a standard jaw coupling  # 98 Nm; size 28 carries 95
  drive: {power: 15, speed: 1460, application: centrifugal pump}
  expect: {verdict: suitable, family: ROTEX, type: standard, size: "38", element: 92 ShA T-PUR}

- name: Power and speed alone are enough  # 2 · 1029 Nm · 1.8 = 3704 Nm
  drive: {power: 160, speed: 1485}
  expect:
    verdict: suitable
    family: ROTEX
    size: "90"
    checks:
      peak_torque: {required: 3704, available: 4800}
      driver_bore: not_checked
      load_bore: not_checked
      shaft_gap: not_checked
      misalignment: not_checked
    fired: [offer.spacer, offer.intermediate_shaft, offer.brake, offer.connection, offer.on_demand,
            offer.certified, offer.by_name]

- name: A 2 MW mill gets a pin and bush or gear coupling
  drive: {power: 2000, speed: 990, application: ball mill}
  expect: {verdict: suitable, family: [REVOLEX, GEARex]}

- name: A small conveyor does not
  drive: {power: 4, speed: 1440, application: belt conveyor}
  expect: {verdict: suitable, family: ROTEX, type: standard}

- name: An encoder gets the encoder coupling, by its shafts  # size 6 takes 6 mm
  drive: {application: encoder, driver_shaft: 6, load_shaft: 10}
  expect: {verdict: suitable, family: COUNTEX, size: "12", silent: [encoder.rated_torque]}

- name: An encoder on a shaft too large for it gets a servo coupling
  drive: {application: encoder, driver_shaft: 16, load_shaft: 10}
  expect: {verdict: suitable, family: ROTEX GS, facts: {method: encoder}}

- name: A process pump with a 180 mm gap gets a laminae spacer type
  drive: {power: 75, speed: 2970, application: process pump, shaft_gap: 180}
  expect: {verdict: suitable, family: [RADEX-N, RIGIFLEX-N], type: [NANA 3, A], checks: {shaft_gap: pass}}

- name: A water pump with a 140 mm gap gets a jaw coupling with a spacer
  drive: {power: 30, speed: 1470, application: centrifugal pump, shaft_gap: 140, driver_shaft: 55, load_shaft: 42}
  expect: {verdict: suitable, type: [ZS-DKM-SH, AZR]}

- name: A turbine at 11000 rpm gets the high-performance laminae coupling
  drive: {power: 5000, speed: 11000, driver: turbine, application: turbo compressor}
  expect: {verdict: suitable, family: RIGIFLEX-HP}

- name: A servo gearbox of ratio 4 gets a stiff coupling
  drive: {driver: servo_motor, application: gearbox, gear_ratio: 4, torque: 10, peak_torque: 30}
  expect: {verdict: suitable, family: [TOOLFLEX, RADEX-NC]}

- name: A servo gearbox of ratio 10 gets the damping one
  drive: {driver: servo_motor, application: gearbox, gear_ratio: 10, torque: 10, peak_torque: 30}
  expect: {verdict: suitable, family: ROTEX GS}

- name: A steep screw gets a stiff coupling
  drive: {driver: servo_motor, application: ball screw, screw_pitch: 40, torque: 5, peak_torque: 15}
  expect: {verdict: suitable, family: [TOOLFLEX, RADEX-NC]}

- name: A servo drive with keyed shafts gets clamping hubs with a keyway
  drive: {driver: servo_motor, application: ball screw, torque: 5, peak_torque: 15, keyed: true, driver_shaft: 19, load_shaft: 20}
  expect: {verdict: suitable, family: ROTEX GS, hubs: ["2.6", "2.6"]}

- name: A fast spindle gets type HP
  drive: {driver: servo_motor, application: main spindle, torque: 30, speed: 30000}
  expect: {family: ROTEX GS, type: HP}

- name: A hoist with a drum brake gets a drum type
  drive: {power: 55, speed: 1480, application: hoist, brake: drum, brake_torque: 700}
  expect: {verdict: suitable, type: [BTAN, AR-BTA, ADR-BTA]}

- name: A demand to disconnect gets a shear type
  drive: {power: 11, speed: 1460, require: [shear_type]}
  expect: {verdict: suitable, family: [BoWex, POLY]}

- name: A 110 kW drive without backlash gets a laminae coupling
  drive: {power: 110, speed: 1480, require: [backlash_free]}
  expect: {verdict: suitable, family: RADEX-N, facts: {keyed: true}}

- name: Nothing carries 5 MNm
  drive: {torque: 5000000, speed: 20}
  expect: {recommended: null}

- name: A diesel generator gets a highly flexible flywheel coupling, as a preselection
  drive: {power: 200, speed: 1500, driver: diesel_engine, application: generator}
  expect: {verdict: consult, family: [BoWex-ELASTIC, SINULASTIC, EVOLASTIC], facts: {purpose: flywheel}}

- name: A piston compressor gets a highly flexible shaft coupling, as a preselection
  drive: {power: 22, speed: 980, application: piston compressor}
  expect: {verdict: consult, family: [EVOLASTIC, BoWex HEW Compact]}
