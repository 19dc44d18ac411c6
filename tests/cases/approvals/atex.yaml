# Zones and categories
- name: Zone 0 rejects every coupling
  drive: {power: 15, speed: 1450, atex_zone: "0"}
  expect: {recommended: null, checks: {atex.no_category_1: fail}}

- name: Of several zones the strictest counts, dust as well as gas
  drive: {torque: 10, atex_zone: ["2", "20"]}
  why: ROTEX 38 standard steel
  expect: {verdict: rejected, facts: {atex_category: 1}, checks: {atex: fail}}

- name: Zone 21 beside zone 2 needs category 2
  drive: {torque: 10, atex_zone: ["2", "21"]}
  why: POLY-NORM 42 AR
  expect: {facts: {atex_category: 2}, checks: {atex.category_not_stated: consult}}

- name: A listed approval without a category serves zones 2 and 22
  drive: {torque: 10, atex_zone: ["2", "22"]}
  why: POLY-NORM 42 AR
  expect: {verdict: suitable, checks: {atex.listed: pass}}

- name: A temperature class without a zone leaves the category open
  drive: {torque: 10, temperature_class: T4}
  why: ROTEX GS 24 standard 98 ShA
  expect: {verdict: consult, checks: {atex.zone_not_given: consult}}

- name: A temperature class without a zone still rules out a family with no approval
  drive: {torque: 1, temperature_class: T4}
  why: TOOLFLEX 30 S
  expect: {checks: {atex.not_approved: fail}}

# ROTEX
- name: A 15 kW motor in zone 1 gets a ROTEX with iron or steel hubs
  drive: {power: 15, speed: 1450, atex_zone: "1", driver_shaft: 42, load_shaft: 32}
  expect:
    {verdict: suitable, family: ROTEX, size: "38", hub_material: [steel, GJL], checks: {atex.rotex_category_2: pass}}

- name: Aluminium ROTEX hubs are not among the approved ones
  drive: {torque: 10, atex_zone: "2"}
  why: ROTEX 24 standard Al-D
  expect: {verdict: consult, checks: {atex.material_not_named: consult}}

- name: No edition marks the ROTEX with brake drum
  drive: {torque: 10, atex_zone: "2"}
  why: ROTEX 42 BTAN
  expect: {checks: {atex.type_not_named: consult}}

- name: The split hub is newer than the edition that states the category
  drive: {torque: 10, atex_zone: "1"}
  why: ROTEX 42 SH
  expect: {checks: {atex.category_not_stated: consult}}

- name: Hub 1.1 has no approval in any zone
  drive: {torque: 1, atex_zone: "22", keyed: false}
  why: ROTEX 24 setscrew hubs
  expect: {verdict: rejected, checks: {atex.hub_not_approved: fail}}

- name: Clamping hub 2.0 is not for zone 1
  drive: {torque: 10, atex_zone: "1", keyed: false, driver_shaft: 30, load_shaft: 30}
  why: ROTEX 38 clamping hubs 92 ShA 2.0
  expect: {verdict: rejected, checks: {atex.hub_category_3: fail}}

- name: Its keyed sister 2.1 is
  drive: {torque: 10, atex_zone: "1", driver_shaft: 30, load_shaft: 30}
  why: ROTEX 38 clamping hubs 92 ShA
  expect: {verdict: suitable, hubs: ["2.1", "2.1"], checks: {atex: pass}, silent: [atex.rated_torque]}

- name: PEEK may run at 160 °C in an explosive atmosphere
  drive: {torque: 10, atex_zone: "1", temperature: 160}
  why: ROTEX 38 standard steel PEEK
  expect: {checks: {atex: pass}}

- name: But not above, though it stands 180 °C elsewhere
  drive: {torque: 10, atex_zone: "1", temperature: 165}
  why: ROTEX 38 standard steel PEEK
  expect: {checks: {atex.too_warm: {status: fail, required: 165, available: 160}, temperature: pass}}

# s = 2. ROTEX 38 with hub 2.0 at Ø30: T_R 196 Nm; T_KN 190 Nm with 92 ShA, 325 Nm with 98 ShA.
- name: Hub 2.0 keeps s = 2 in zone 2        # 2 · 98 = 196 Nm
  drive: &clamped {torque: 40, peak_torque: 98, atex_zone: "2", keyed: false, driver_shaft: 30, load_shaft: 30}
  why: ROTEX 38 clamping hubs 98 ShA
  expect:
    verdict: suitable
    checks:
      atex: pass
      atex_rated_torque: {status: pass, required: 196, available: 325}
      driver_atex_friction_torque: {status: pass, required: 196, available: 196}

- name: The load's peak counts where it is the larger        # 2 · 100 = 200 Nm
  drive: {torque: 40, peak_torque: 98, atex_zone: "2", keyed: false, driver_shaft: 30, load_shaft: 30, load_peak_torque: 100}
  why: ROTEX 38 clamping hubs 98 ShA
  expect:
    checks:
      atex.safety_factor_missed: {status: fail, required: 200, available: 196}
      load_atex_friction_torque: {status: fail, required: 200, available: 196}
      load_friction_torque: pass

- name: The rated torque must keep s = 2 as well
  drive: *clamped
  why: ROTEX 38 clamping hubs 92 ShA
  expect:
    checks:
      atex: {status: fail, required: 196, available: 190}
      atex_rated_torque: {status: fail, required: 196, available: 190}

- name: Temperature and starts raise the peak        # 2 · 50 · 1.3 (T-PUR, 60 °C) · 1.2 (150 starts) = 156 Nm
  drive: {torque: 40, peak_torque: 50, atex_zone: "2", keyed: false, driver_shaft: 30, load_shaft: 30, temperature: 60, starts: 150}
  why: ROTEX 38 clamping hubs 98 ShA
  expect: {checks: {atex: pass, driver_atex_friction_torque: {status: pass, required: 156}}}

- name: Without shafts the friction torque is left unchecked, and the report says so
  drive: {torque: 40, peak_torque: 98, atex_zone: "2", keyed: false}
  why: ROTEX 38 clamping hubs 98 ShA
  expect: {checks: {atex: pass, atex_rated_torque: pass, atex.friction_not_checked: not_checked}}

- name: Unless no bore could hold        # 2 · 120 = 240 Nm; the row ends at 222 Nm
  drive: {torque: 40, peak_torque: 120, atex_zone: "2", keyed: false}
  why: ROTEX 38 clamping hubs 98 ShA
  expect: {checks: {atex: fail, atex.no_bore_holds: {status: fail, required: 240, available: 222}}}

- name: Hub 7.8 has no friction torque to prove s = 2 with
  drive: *clamped
  why: ROTEX 38 AH 98 ShA 7.8
  expect: {checks: {atex.safety_factor_open: consult, atex.friction_unknown: consult}}

- name: A doubtful friction row proves s = 2 only with its lowest figure        # 2 · 70 = 140 Nm against 121 Nm
  drive: {torque: 20, peak_torque: 70, atex_zone: "1", keyed: false, driver_shaft: 28, load_shaft: 28}
  why: ROTEX GS 28 98 ShA 6.0 light
  expect: {checks: {atex: consult, atex.friction_unknown: {status: consult, required: 140, available: 121}}}

- name: The servo-hydraulic method has no start factor        # 2 · 40 · 1.0 = 80 Nm
  drive: {torque: 20, peak_torque: 40, atex_zone: "1", keyed: false, hydraulic_load: pulsating}
  why: ROTEX GS 38 98 ShA 6.0 steel
  expect: {checks: {atex_rated_torque: {status: pass, required: 80}}, fired: [atex.torque_without_starts]}

# ROTEX GS
- name: Keyless shafts in zone 1 get clamping ring hubs, not the everyday clamping hub
  drive: {torque: 10, atex_zone: "1", keyed: false, driver_shaft: 30, load_shaft: 30}
  why: ROTEX GS 38 DKM 98 ShA
  expect: {hubs: [6.0 light, 6.0 light], checks: {atex.rotex_gs: pass}}

- name: One hub for category 3 is enough to fail zone 21
  drive: {torque: 10, atex_zone: "21", driver_keyed: true, load_keyed: false, driver_shaft: 30, load_shaft: 30}
  why: ROTEX GS 38 standard 98 ShA 1.0 2.5
  expect: {verdict: rejected, checks: {atex: fail}}

- name: Nothing is said of hub 1.2
  drive: {torque: 0.1, atex_zone: "2", keyed: false}
  why: ROTEX GS 9 standard 98 ShA 1.2
  expect: {checks: {atex.hub_not_named: consult}}

- name: Nor of type HP
  drive: {torque: 10, atex_zone: "2", keyed: false}
  why: ROTEX GS 24 HP
  expect: {checks: {atex.type_not_named: consult}}

- name: T6 allows 60 °C
  drive: {torque: 10, atex_zone: "1", gas_group: IIC, temperature_class: T6, temperature: 140 °F}
  why: ROTEX GS 38 standard 98 ShA
  expect: {verdict: suitable, checks: {atex.rotex_gs_marking: pass}}

- name: T6 does not allow 61 °C
  drive: {torque: 10, atex_zone: "1", gas_group: IIC, temperature_class: T6, temperature: 61}
  why: ROTEX GS 38 standard 98 ShA
  expect: {checks: {atex.too_warm_for_class: {status: fail, required: 61, available: 60}}}

- name: T5 allows 75 °C, not the 80 °C of earlier instructions
  drive: {torque: 10, atex_zone: "1", gas_group: IIC, temperature_class: T5, temperature: 80}
  why: ROTEX GS 38 standard 98 ShA
  expect: {checks: {atex: {status: fail, available: 75}}}

- name: No class allows more than 90 °C
  drive: {torque: 10, atex_zone: "22", temperature: 95}
  why: ROTEX GS 38 standard 64 ShD
  expect: {checks: {atex.too_warm: {status: fail, available: 90}}}

- name: The approval reaches down to -30 °C
  drive: {torque: 10, atex_zone: "2", min_temperature: -30}
  why: ROTEX GS 38 standard 92 ShA
  expect: {checks: {atex: pass}}

- name: And no lower
  drive: {torque: 10, atex_zone: "2", min_temperature: -35}
  why: ROTEX GS 38 standard 92 ShA
  expect: {checks: {atex.too_cold: fail}}

- name: The gas groups of ROTEX GS are not those of ROTEX
  drive: {torque: 10, atex_zone: "1", gas_group: IIA}
  why: ROTEX 38 standard steel
  expect: {checks: {atex.group_not_stated: consult}}

- name: Nor are its temperature classes
  drive: {torque: 10, atex_zone: "1", temperature_class: T3}
  why: ROTEX 38 standard steel
  expect: {checks: {atex.class_not_stated: consult}}

# The other servo couplings
- name: RADEX-NC with keyed hubs is category 2
  drive: {torque: 10, atex_zone: "1"}
  why: RADEX-NC 26 DK
  expect: {hubs: ["2.6", "2.6"], checks: {atex.radex_nc: pass}}

- name: RADEX-NC with keyless clamping hubs is not
  drive: {torque: 10, atex_zone: "1", keyed: false}
  why: RADEX-NC 26 DK 2.5
  expect: {checks: {atex.hub_category_3: fail}}

- name: COUNTEX with keyed hubs is category 2
  drive: {torque: 0.05, application: encoder, atex_zone: "1", keyed: true}
  why: COUNTEX 14
  expect: {checks: {atex.countex: pass}}

- name: Its keyless hub is in doubt for category 2
  drive: {torque: 0.05, application: encoder, atex_zone: "1", keyed: false}
  why: COUNTEX 14 1.1
  expect: {checks: {atex.hub_category_in_doubt: consult}}

- name: But serves category 3
  drive: {torque: 0.05, application: encoder, atex_zone: "2", keyed: false}
  why: COUNTEX 14 1.1
  expect: {checks: {atex: pass}}

# Gear and laminae couplings
- name: BoWex with the conductive sleeve is category 2 up to size 65
  drive: {torque: 10, atex_zone: "1"}
  why: BoWex M-65C
  expect: {checks: {atex.bowex_category_2: pass}}

- name: Size 80 is marked Ex without a category
  drive: {torque: 10, atex_zone: "1"}
  why: BoWex M-80C
  expect: {checks: {atex.category_not_stated: consult}}

- name: The plain nylon sleeve has no approval
  drive: {torque: 10, atex_zone: "2"}
  why: BoWex M-65
  expect: {checks: {atex.not_approved: fail}}

- name: RIGIFLEX-HP has none
  drive: {torque: 1000, atex_zone: "2"}
  why: RIGIFLEX-HP 158 C
  expect: {checks: {atex: fail}}

- name: A type that is only named takes no approval from its family
  drive: {torque: 1000, atex_zone: "2"}
  why: GEARex VD
  expect: {checks: {atex.variant_on_request: consult}}

# Other products
- name: CLAMPEX is outside the directive, which is not a certificate
  drive: {product: clamping_set, torque: 100, driver_shaft: 50, atex_zone: "1"}
  why: CLAMPEX KTR 100 50 x 80
  expect: {checks: {atex.outside_directive: consult}}

- name: Nor does it open zone 0
  drive: {product: clamping_set, torque: 100, driver_shaft: 50, atex_zone: "0"}
  why: CLAMPEX KTR 100 50 x 80
  expect: {verdict: rejected, checks: {atex.no_category_1: fail}}

- name: Nothing is stated for a torque sensor
  drive: {product: torque_sensor, torque: 50, atex_zone: "2", marine: DNV, standards: GOST}
  why: DATAFLEX 32/100
  expect: {checks: {fallback.atex: consult, fallback.marine: consult, fallback.standard: consult}}
