# Types that the catalogue only names. REVOLEX ends at 1350000 Nm and a 650 mm bore, and at 4500 rpm.
- name: A long gap gets the intermediate shaft on request
  drive: {torque: 5000, speed: 1000, shaft_gap: 1500, only: REVOLEX}
  expect: {type: KX-D intermediate shaft, verdict: consult}

- name: A gap of 100 mm calls for it
  drive: {torque: 500, speed: 1000, shaft_gap: 100, only: REVOLEX}
  expect: {type: KX-D intermediate shaft}

- name: A gap of 99 mm does not
  drive: {torque: 500, speed: 1000, shaft_gap: 99, only: REVOLEX}
  expect: {recommended: null}

- name: A flange gets the flange type on request
  drive: {torque: 50, connection: flange_shaft, only: ROTEX GS}
  expect: {type: CFN, verdict: consult}

- name: It ranks behind a rated type that also needs KTR  # an engine makes both a preselection
  drive: {torque: 50, driver: diesel_engine, connection: flange_shaft, only: [ROTEX GS, TOOLFLEX]}
  expect: {family: TOOLFLEX, verdict: consult}

- name: It is not offered to a drive that does not call for it  # 2 MNm is beyond every size
  drive: {torque: 2000000, only: REVOLEX}
  expect: {recommended: null}

- name: The family's highest torque may be asked for
  drive: {torque: 1350000, operating_factor: 1, shaft_gap: 1500}
  why: REVOLEX KX-D intermediate shaft
  expect: {verdict: consult}

- name: More is rejected  # 800000 Nm · 1.7
  drive: {torque: 800000, operating_factor: 1, reversing: true, shaft_gap: 1500}
  why: REVOLEX KX-D intermediate shaft
  expect: {verdict: rejected, checks: {named.rated_torque: {status: fail, required: 1360000, available: 1350000}}}

- name: So is a torque that no size carries at this speed
  drive: {torque: 100000, speed: 3000, shaft_gap: 1500, only: REVOLEX}
  expect: {recommended: null}

- name: So is a peak beyond the family
  drive: {torque: 5000, peak_torque: 2800000, shaft_gap: 1500}
  why: REVOLEX KX-D intermediate shaft
  expect: {verdict: rejected, checks: {named.peak_torque: {status: fail, required: 2800000, available: 2700000}}}

- name: A servo peak is held against the family's rated torque  # 2000 Nm · 4, and size 90 has 5850 Nm
  drive: {torque: 100, peak_torque: 2000, application: ball screw, connection: flange_shaft}
  why: ROTEX GS CFN
  expect: {verdict: rejected, checks: {named.servo_peak: {status: fail, required: 8000, available: 5850}}}

- name: Speed, bores and temperatures beyond the family are rejected
  drive: {torque: 500, speed: 4600, driver_shaft: 660, load_shaft: 660, temperature: 90, min_temperature: -60, shaft_gap: 1500}
  why: REVOLEX KX-D intermediate shaft
  expect:
    verdict: rejected
    checks: {named.speed: fail, named.driver_bore: fail, named.load_bore: fail, named.too_hot: fail, named.too_cold: fail}

- name: Zone 0 stays hopeless
  drive: {torque: 5000, shaft_gap: 1500, atex_zone: 0, only: REVOLEX}
  expect: {recommended: null}

- name: So does a property that the family lacks
  drive: {torque: 5000, shaft_gap: 1500, require: all_steel, only: REVOLEX}
  expect: {recommended: null}
