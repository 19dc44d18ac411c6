- name: A 250 kW ship's drive gets a ROTEX with certified hubs        # 1608 Nm
  drive: {power: 250, speed: 1485, marine: [DNV, ABS, BV]}
  expect: {verdict: suitable, family: ROTEX, type: certified, checks: {marine.rotex_programme: pass}}

- name: A small drive is not given size 75 for the sake of the programme        # 1280 Nm against a peak of 198 Nm
  drive: {power: 15, speed: 1450, marine: DNV, driver_shaft: 42, load_shaft: 32}
  expect: {verdict: suitable, family: [RADEX-N, BoWex], checks: {marine.listed: pass}}

- name: The marine programme starts at size 75
  drive: {torque: 100, marine: DNV}
  why: ROTEX 75 standard steel 92 ShA T-PUR
  expect: {checks: {marine: pass}, fired: [marine.certified_hubs_first, marine.programme_too_large]}

- name: Size 65 is neither approved nor excluded
  drive: {torque: 100, marine: DNV}
  why: ROTEX 65 certified
  expect: {verdict: consult, checks: {marine.outside_programme: consult}}

- name: Nor are cast hubs
  drive: {torque: 100, marine: ABS}
  why: ROTEX 90 standard GJL
  expect: {checks: {marine.outside_programme: consult}}

- name: Each society is judged on its own
  drive: {torque: 1000, marine: [DNV, LR]}
  why: ROTEX 90 certified
  expect: {verdict: consult, checks: {marine.rotex_programme: pass, marine.on_request: consult}}

- name: REVOLEX has DNV, ABS on request, and no ClassNK
  drive: {torque: 1000, marine: [DNV, ABS, ClassNK]}
  why: REVOLEX KX-D 105 steel
  expect: {checks: {marine.listed: pass, marine.on_request: consult, marine.not_approved: fail}}

- name: POLY-NORM has no class approval
  drive: {torque: 100, marine: DNV}
  why: POLY-NORM 60 AR
  expect: {verdict: rejected, checks: {marine.not_approved: fail}}

- name: BoWex has BV but not ABS
  drive: {torque: 10, marine: [BV, ABS]}
  why: BoWex M-28
  expect: {checks: {marine.listed: {entry: BV}, marine.not_approved: {entry: ABS}}}

- name: GEARex has ABS but not BV
  drive: {torque: 100, marine: [BV, ABS]}
  why: GEARex FA 10
  expect: {checks: {marine.listed: {entry: ABS}, marine.not_approved: {entry: BV}}}

- name: The table of gear couplings has no row for Lloyd's Register
  drive: {torque: 100, marine: LR}
  why: GEARex FA 10
  expect: {checks: {marine.not_listed: consult}}

- name: The tables disagree on ABS for RIGIFLEX-HP
  drive: {torque: 1000, marine: ABS}
  why: RIGIFLEX-HP 158 C
  expect: {checks: {marine.contradicted: consult}}

- name: A type that is only named takes no approval from its family
  drive: {torque: 1000, marine: DNV}
  why: GEARex VD
  expect: {checks: {marine.variant_on_request: consult}}
