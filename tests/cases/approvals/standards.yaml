# API
- name: An API 610 pump gets a laminae coupling with a secured spacer
  drive: &pump {power: 15, speed: 1450, standards: API 610, driver_shaft: 42, load_shaft: 32, shaft_gap: 140}
  expect: {verdict: suitable, family: RADEX-N, type: NANA 3, checks: {standard.api_610: pass}}

- name: A 100 mm spacer is listed, but shorter than the standard asks
  drive: {power: 15, speed: 1450, standards: API 610, driver_shaft: 42, load_shaft: 32, shaft_gap: 100}
  why: RADEX-N 42 NANA 3
  expect: {verdict: consult, checks: {standard.api_610_spacer: {status: consult, required: 100, available: 125}}}

- name: The other RADEX-N types are not offered to API 610
  drive: *pump
  why: RADEX-N 60 NANA 1
  expect: {checks: {standard.no_api_610: fail}}

- name: RIGIFLEX-N A-H has exceptions that are not printed
  drive: *pump
  why: RIGIFLEX-N 66 A-H
  expect: {checks: {standard.api_exceptions: consult}}

- name: RIGIFLEX-HP is made to API 671
  drive: &turbine {torque: 3000, standards: API 671, shaft_gap: 18 in}
  why: RIGIFLEX-HP 158 C
  expect: {checks: {standard.api_671: pass}}

- name: RIGIFLEX-N has it as an option
  drive: *turbine
  why: RIGIFLEX-N 120 A
  expect: {checks: {standard.api_671_option: pass}}

- name: A spacer below 18 in must be agreed
  drive: {torque: 3000, standards: API 671, shaft_gap: 250}
  why: RIGIFLEX-N 120 A
  expect: {checks: {standard.api_671_spacer: consult}}

- name: RADEX-N meets API 610 only
  drive: {torque: 100, standards: [API 610, API 671]}
  why: RADEX-N 60 NANA 3
  expect: {verdict: rejected, checks: {standard.api_610: pass, standard.no_api_671: fail}}

- name: A type that is only named takes no standard from its family
  drive: {torque: 100, standards: API 610}
  why: RIGIFLEX-N with slipping unit
  expect: {checks: {standard.variant_on_request: consult}}

# UL 448A
- name: A fire pump gets the smallest UL listed size
  drive: &fire_pump {power: 15, speed: 1450, standards: UL 448A, driver_shaft: 42, load_shaft: 32}
  expect: {verdict: suitable, family: ROTEX, type: UL, size: "42", checks: {standard.ul_448a: pass}}

- name: Size 48 is not listed, so a Ø60 shaft needs size 55
  drive: {power: 15, speed: 1450, standards: UL 448A, driver_shaft: 60, load_shaft: 32}
  expect: {type: UL, size: "55"}

- name: Size 48 fails
  drive: *fire_pump
  why: ROTEX 48 standard steel 92 ShA T-PUR
  expect: {checks: {standard.no_ul_448a: fail}}

- name: So does the harder spider
  drive: *fire_pump
  why: ROTEX 42 standard steel 98 ShA T-PUR
  expect: {checks: {standard.no_ul_448a: fail}}

- name: The plain PUR spider is not named
  drive: *fire_pump
  why: ROTEX 42 standard steel 92 ShA PUR
  expect: {checks: {standard.ul_element: consult}}

- name: The lengthened hub is not listed
  drive: *fire_pump
  why: ROTEX 42 standard steel 92 ShA T-PUR 1b
  expect: {checks: {standard.ul_hub: fail}}

- name: Size 55 is listed from Ø24 to Ø74
  drive: {power: 15, speed: 1450, standards: UL 448A, driver_shaft: 74, load_shaft: 24}
  why: ROTEX 55 standard steel 92 ShA T-PUR
  expect: {checks: {standard: pass}, fired: [standard.ul_type_first]}

- name: Not for Ø75
  drive: {power: 15, speed: 1450, standards: UL 448A, driver_shaft: 75, load_shaft: 32}
  why: ROTEX 55 standard steel 92 ShA T-PUR 1
  expect: {checks: {standard.ul_bore_too_large: {status: fail, required: 75, available: 74}}}

- name: Nor for Ø22
  drive: {power: 15, speed: 1450, standards: UL 448A, driver_shaft: 42, load_shaft: 22}
  why: ROTEX 55 standard steel 92 ShA T-PUR 1
  expect: {checks: {standard.ul_bore_too_small: {status: fail, required: 22, available: 24}}}

# GOST
- name: BoWex has GOST
  drive: {torque: 10, standards: GOST}
  why: BoWex M-28
  expect: {checks: {standard.gost: pass}}

- name: GEARex has not
  drive: {torque: 100, standards: GOST}
  why: GEARex FA 10
  expect: {verdict: rejected, checks: {standard.no_gost: fail}}
