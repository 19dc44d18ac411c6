# Highly flexible and flange couplings
- name: EVOLASTIC has everything on request
  drive: {torque: 50, atex_zone: "2", marine: DNV, standards: GOST}
  why: EVOLASTIC
  expect: {checks: {atex.on_request: consult, marine.on_request: consult, standard.gost_on_request: consult}}

- name: HEW Compact has them as standard
  drive: {torque: 50, atex_zone: "2", marine: DNV, standards: GOST}
  why: BoWex HEW Compact
  expect: {checks: {atex: pass, marine: pass, standard: pass}}

- name: FLE-PA has no ATEX, and the tables disagree on BV and GOST
  drive: {torque: 50, atex_zone: "2", marine: BV, standards: GOST}
  why: BoWex FLE-PA
  expect: {checks: {atex: fail, marine.contradicted: consult, standard.gost_contradicted: consult}}

- name: MONOLASTIC has BV but not DNV
  drive: {torque: 20, marine: [BV, DNV]}
  why: MONOLASTIC
  expect: {checks: {marine.listed: {entry: BV}, marine.not_approved: {entry: DNV}}}

- name: BoWex-ELASTIC is approved up to size 80
  drive: {torque: 100, atex_zone: "2"}
  why: BoWex-ELASTIC 80 HE3
  expect: {checks: {atex: pass}}

- name: Above it the certificate must be asked for
  drive: {torque: 100, atex_zone: "2"}
  why: BoWex-ELASTIC 100 HE3
  expect: {checks: {atex.size_not_named: consult}}

- name: HEW passes up to the 80 °C of its older instructions
  drive: {torque: 100, atex_zone: "2", temperature: 80}
  why: BoWex-ELASTIC 65 HEW1
  expect: {checks: {atex: pass}}

- name: And is in doubt above
  drive: {torque: 100, atex_zone: "2", temperature: 85}
  why: BoWex-ELASTIC 65 HEW1
  expect: {checks: {atex.outside_former_ambient: consult}}

# Magnetic couplings
- name: MINEX-S with a metal shroud is approved for gas
  drive: {torque: 5, atex_zone: "1"}
  why: MINEX-S Hastelloy
  expect: {checks: {atex.minex: pass}}

- name: Dust beside the gas is not covered
  drive: {torque: 5, atex_zone: ["1", "22"]}
  why: MINEX-S Hastelloy
  expect: {checks: {atex.dust_not_named: consult}}

- name: A PEEK shroud counts only with carbon fibre
  drive: {torque: 5, atex_zone: "1"}
  why: MINEX-S PEEK
  expect: {checks: {atex.reinforcement_not_stated: consult}}

- name: The hysteresis coupling has no shroud and no approval
  drive: {torque: 0.5, atex_zone: "2"}
  why: MINEX-H
  expect: {checks: {atex.not_approved: fail}}

# Torque limiters
- name: RUFLEX has ATEX on request
  drive: {product: torque_limiter, torque: 100, atex_zone: "2"}
  why: RUFLEX 2 standard
  expect: {checks: {atex.on_request: consult}}

- name: A limiter takes no approval from the ROTEX fitted to it
  drive: {product: torque_limiter, torque: 100, atex_zone: "2", marine: DNV, standards: GOST}
  why: KTR-SI 2 ROTEX
  expect: {checks: {atex.limiter: consult, marine: consult, standard: consult}}

# Ranking
- name: An engine in zone 1 gets the flange coupling that has ATEX as standard
  drive: {power: 15, speed: 1450, driver: diesel_engine, flywheel: "11.5", load_shaft: 32, atex_zone: "1"}
  expect: {verdict: consult, family: BoWex-ELASTIC}
