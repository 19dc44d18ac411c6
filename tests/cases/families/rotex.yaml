# Defaults unless stated: 30 °C (S_t = 1), peak 2 × rated, S_A = 1.8, M_A = 1, so the peak demand is 3.6 × rated.
# Rim speed is v = π · DH · n / 60000.

# Sizes
- name: Size 38 just carries 105 Nm  # 3.6 · 105 = 378 of 380 Nm
  drive: {torque: 105, speed: 1480, only: ROTEX}
  expect:
    verdict: suitable
    type: standard
    size: "38"
    element: 92 ShA T-PUR
    hub_material: GJL
    checks: {peak_torque: {status: pass, required: 378, available: 380}}
- name: Size 38 fails at 106 Nm  # 3.6 · 106 = 381.6 Nm
  drive: {torque: 106, speed: 1480}
  why: ROTEX 38 standard 92 ShA T-PUR
  expect:
    verdict: rejected
    checks: {peak_torque: {status: fail, required: 381.6, available: 380}}
- name: The compressor of page 17 gets size 90 with the inertia of its hubs
  example: screw-compressor
  drive: {only: ROTEX}
  expect:
    size: "90"
    element: 92 ShA T-PUR
    facts: {J_KA: 0.0673, J_KL: 0.0673}
    checks: {rated_torque: {required: 1348.5, available: 2400}, peak_torque: {required: 3760, available: 4800}}
- name: Each shaft gets its own hub  # GJL 38: hub 1 to Ø40, hub 1a Ø38 to Ø48
  drive: {torque: 100, speed: 1480, driver_shaft: 45, load_shaft: 25, only: ROTEX}
  expect: {order_code: ROTEX 38 GJL 92 ShA T-PUR 1a Ø45 1 Ø25}
- name: Ø65 needs steel in size 55  # GJL ends at Ø60, steel at Ø75; 3.6 · 220 = 792 of 820 Nm
  drive: {torque: 220, speed: 1480, driver_shaft: 65, load_shaft: 50, only: ROTEX}
  expect: {size: "55", hub_material: steel}

# Spiders
- name: The harder spider ranks behind the default
  drive: {torque: 150, speed: 1480}
  why: ROTEX 38 standard GJL 98 ShA T-PUR
  expect: {verdict: suitable, fired: [rotex.prefer_default_spider], silent: [rotex.hubs_for_98_sha]}
- name: 98 ShA on diecast hubs draws advice
  drive: {torque: 20, speed: 1480}
  why: ROTEX 24 Al-D 98 ShA T-PUR
  expect:
    verdict: suitable
    checks: {rotex.hubs_for_98_sha: warn}
    fired: [rotex.prefer_usual_material, rotex.prefer_recommended_material]
- name: 64 ShD on cast iron draws advice
  drive: {torque: 200, speed: 1480}
  why: ROTEX 38 standard GJL 64 ShD
  expect: {verdict: suitable, checks: {rotex.hubs_for_64_shd: warn}, fired: [rotex.prefer_softer_spider]}
- name: Aluminium 19 with 64 ShD is rated 21 Nm and its spider must be ordered
  drive: {torque: 5, speed: 1480, temperature: 40}
  why: ROTEX 19 standard Al-H 64 ShD
  expect: {checks: {rated_torque: {available: 21}, rotex.aluminium_spider: warn}}
- name: Only PEEK stands 150 °C, on steel hubs  # 3.6 · 100 = 360 of 560 Nm
  drive: {torque: 100, speed: 1480, temperature: 150, only: ROTEX}
  expect: {verdict: suitable, size: "28", element: PEEK, hub_material: steel, fired: [rotex.prefer_standard_spider]}
- name: PA on cast iron draws advice, and damps little
  drive: {torque: 100, speed: 1480, require: [damping]}
  why: ROTEX 38 standard GJL PA
  expect: {checks: {rotex.hubs_for_special_spiders: warn, rotex.special_spider_damping: warn}}
- name: PA has no factor above 90 °C
  drive: {torque: 50, speed: 1480, temperature: 95}
  why: ROTEX 38 standard steel PA
  expect: {verdict: consult}
- name: 98 ShA PUR ends at -30 °C
  drive: {torque: 50, speed: 1480, min_temperature: -35}
  why: ROTEX 38 standard steel 98 ShA PUR
  expect: {checks: {temperature: fail}}
- name: Below -40 °C KTR decides
  drive: {torque: 50, speed: 1480, min_temperature: -45}
  why: ROTEX 38 standard steel 92 ShA T-PUR
  expect: {verdict: consult, checks: {temperature: consult}}
- name: Heavy shocks prefer steel  # 2 · 2.5 · 70 = 350 of 380 Nm
  drive: {torque: 70, speed: 1480, shock: heavy, only: ROTEX}
  expect: {size: "38", hub_material: steel}
- name: Heavy shocks on cast iron draw advice
  drive: {torque: 70, speed: 1480, shock: heavy}
  why: ROTEX 38 standard GJL 92 ShA T-PUR
  expect: {checks: {rotex.hubs_for_heavy_shocks: warn}, fired: [rotex.prefer_steel_for_shocks]}

# Speed
- name: Cast iron 90 passes at 3340 rpm, balanced  # v = 34.98 m/s
  drive: {torque: 500, speed: 3340}
  why: ROTEX 90 standard GJL 92 ShA T-PUR
  expect: {verdict: suitable, checks: {rim_speed: pass, rotex.balancing: warn}}
- name: Cast iron 90 fails at its listed 3600 rpm  # v = 37.7 m/s
  drive: {torque: 500, speed: 3600}
  why: ROTEX 90 standard GJL 92 ShA T-PUR
  expect: {verdict: rejected, checks: {rim_speed: {status: fail, required: 37.7, available: 35}}}
- name: Steel 90 passes at 3600 rpm
  drive: {torque: 500, speed: 3600}
  why: ROTEX 90 standard steel 92 ShA T-PUR
  expect: {verdict: suitable}
- name: Keyed half shells above the listed 6000 rpm go to KTR  # v = 29.3 m/s; 35 m/s is 8355 rpm
  drive: {torque: 50, speed: 7000}
  why: ROTEX 38 AH 92 ShA 7.9
  expect:
    verdict: consult
    checks:
      speed: {available: 8355}
      rotex.half_shell_above_listed_speed: {status: consult, available: 6000}
      rotex.clamping_hub_balancing: warn
- name: At the listed speed they only need balancing  # v = π · 80 · 6000 / 60000 = 25.1 m/s
  drive: {torque: 50, speed: 6000}
  why: ROTEX 38 AH 92 ShA 7.9
  expect: {verdict: suitable, checks: {rotex.half_shell_keyed_speed: warn}}
- name: Keyless half shells at that speed go to KTR
  drive: {torque: 50, speed: 7000, keyed: false}
  why: ROTEX 38 AH 92 ShA 7.8
  expect: {verdict: consult, checks: {rotex.half_shell_keyless_speed: consult}}
- name: Split hubs have no stated speed  # v = 29.3 m/s
  drive: {torque: 50, speed: 7000}
  why: ROTEX 38 SH 92 ShA
  expect: {verdict: consult, checks: {rotex.split_hub_speed: consult}}

# Installation
- name: Displacement limits are stated for 30 °C  # 0.14 of 0.28 mm
  drive: {torque: 50, speed: 1480, temperature: 50, radial_offset: 0.14}
  why: ROTEX 38 standard GJL 92 ShA T-PUR
  expect: {verdict: suitable, checks: {rotex.warm_displacement: warn}}
- name: Thin shafts may reach into the spider  # DW = 28, E = 24
  drive: {torque: 50, speed: 1480, driver_shaft: 28, load_shaft: 28, shaft_gap: 10}
  why: ROTEX 38 standard GJL 92 ShA T-PUR
  expect: {verdict: suitable, checks: {rotex.shafts_in_spider: pass}}
- name: Thicker shafts may not
  drive: {torque: 50, speed: 1480, driver_shaft: 30, load_shaft: 28, shaft_gap: 10}
  why: ROTEX 38 standard GJL 92 ShA T-PUR
  expect: {verdict: consult, silent: [rotex.shafts_in_spider]}
- name: Lengthened hubs need their own room  # 70 + 24 + 70 = 164 mm
  drive: {torque: 50, speed: 1480, max_length: 150}
  why: ROTEX 38 standard GJL 92 ShA T-PUR 1b
  expect: {verdict: rejected, checks: {rotex.long_hub_room: {status: fail, required: 164}}}

# Hubs
- name: A keyed hub has backlash when reversing
  drive: {torque: 50, speed: 1480, reversing: true}
  why: ROTEX 38 standard GJL 92 ShA T-PUR
  expect: {verdict: suitable, checks: {rotex.reversing: warn}}
- name: Hub 2.0 slips before the spider gives  # peak 2 · 100 = 200 Nm, T_R = 196 Nm at Ø30
  drive: {torque: 100, speed: 1480, keyed: false, driver_shaft: 30, load_shaft: 30}
  why: ROTEX 38 98 ShA 2.0
  expect: {verdict: rejected, checks: {driver_friction_torque: {status: fail, required: 200, available: 196}}}
- name: Hub 6.0 holds there, and wants 2 mm of clearance  # T_R = 531 Nm at Ø30 k6; 80 + 2 > 81 mm
  drive: {torque: 100, speed: 1480, keyed: false, shaft_fit: k6, driver_shaft: 30, load_shaft: 30, max_diameter: 81}
  why: ROTEX 38 98 ShA 6.0
  expect:
    verdict: suitable
    checks: {driver_friction_torque: {available: 531}, rotex.ring_hub_clearance: warn}
- name: Hub 6.0 lowers the rating of size 55
  drive: {torque: 100, speed: 1480, keyed: false}
  why: ROTEX 55 92 ShA 6.0
  expect: {checks: {rated_torque: {available: 375}}}
- name: Sleeve 1108 has a flat keyway at Ø28
  drive: {torque: 50, speed: 1480, driver_shaft: 28, load_shaft: 22, require: [taper_sleeve]}
  why: ROTEX 38 taper sleeve 92 ShA
  expect: {verdict: suitable, checks: {rotex.flat_keyway: warn}}
- name: Sleeve 1108 has no Ø23
  drive: {torque: 50, speed: 1480, driver_shaft: 23, load_shaft: 22}
  why: ROTEX 38 taper sleeve 92 ShA
  expect: {checks: {driver_bore: fail}}
- name: A spline is confirmed by KTR
  drive: {torque: 50, speed: 1480, require: [spline], only: ROTEX}
  expect: {verdict: consult, type: spline, checks: {rotex.spline_code: consult}}
- name: A fan is made to order
  drive: {torque: 50, speed: 1480, require: [fan_mounting], only: ROTEX}
  expect: {verdict: consult, type: FNN, checks: {rotex.fan: consult}}
- name: The slip ring limits the shiftable type
  drive: {torque: 50, speed: 2900, require: [shiftable]}
  why: ROTEX 42 SD with 1.1 and 1 92 ShA
  expect: {verdict: suitable, checks: {speed: {available: 3280}, rotex.shifting: warn}}
- name: A flange type checks the driver's shaft if that is the only one  # GJL 38 ends at Ø48
  drive: {torque: 50, speed: 1480, connection: flange_shaft, driver_shaft: 50}
  why: ROTEX 38 CF GJL 92 ShA
  expect: {verdict: rejected, checks: {rotex.flange_on_load: fail}, fired: [rotex.single_shaft]}
- name: That shaft must reach the smallest bore too  # GJL 90 starts at Ø40
  drive: {torque: 50, speed: 1480, connection: flange_shaft, driver_shaft: 30}
  why: ROTEX 90 CF GJL 92 ShA
  expect: {verdict: rejected, checks: {rotex.flange_on_load_min_bore: fail}}
- name: Radial removal brings in the split hubs
  drive: {torque: 100, speed: 1480, driver_shaft: 38, load_shaft: 30, require: [radial_removal], only: ROTEX}
  expect: {order_code: ROTEX 38 SH 92 ShA T-PUR 7.1 Ø38 7.1 Ø30}
- name: A plain drive is offered no special hubs
  drive: {torque: 100, speed: 1480}
  expect: {fired: [rotex.withhold_drop_out, rotex.withhold_afn, rotex.withhold_friction_hubs]}

# Double-cardanic types
- name: A spacer type is rated as 92 ShA  # 2.02 mm at a gap of 140 mm and 1500 rpm
  drive: {torque: 100, speed: 1480, driver_shaft: 38, load_shaft: 30, shaft_gap: 140, radial_offset: 2, only: ROTEX}
  expect:
    verdict: suitable
    order_code: ROTEX 38 ZS-DKM-SH 140 98 ShA-GS 7.1 Ø38 7.1 Ø30
    checks: {rated_torque: {available: 190}}
    facts: {K_r: 2.02}
- name: At 2950 rpm it takes only 1.52 mm
  drive: {torque: 100, speed: 2950, shaft_gap: 140, radial_offset: 2}
  why: ROTEX 38 ZS-DKM-SH
  expect: {verdict: rejected, facts: {K_r: 1.52}, checks: {misalignment: fail}}
- name: Without a gap the shortest spacer counts  # 68 mm
  drive: {torque: 100, speed: 1480, radial_offset: 0.7}
  why: ROTEX 38 ZS-DKM-SH
  expect: {verdict: suitable, facts: {K_r: 0.77}, fired: [rotex.shortest_spacer]}
- name: A spacer above 20 m/s goes to KTR  # v = 20.85 m/s
  drive: {torque: 100, speed: 2950, shaft_gap: 140}
  why: ROTEX 65 ZS-DKM-SH
  expect: {verdict: consult, checks: {rotex.spacer_speed: {status: consult, required: 20.85}}}
- name: An intermediate tube needs a review of its bending speed  # 17.5 · (1049 - 49) / 1000 = 17.5 mm
  drive: {torque: 100, speed: 1480, shaft_gap: 1049, radial_offset: 5}
  why: ROTEX 38 ZRS
  expect: {verdict: consult, checks: {bending_speed: consult, misalignment: pass}, facts: {K_r: 17.5}}
- name: ZR is barred from hoists
  drive: {torque: 50, speed: 980, shaft_gap: 1200, application: hoist}
  why: ROTEX 38 ZR
  expect: {verdict: rejected, checks: {rotex.zr_no_cranes: fail}}
- name: ZR with hub 1a needs 180 mm  # tan 1° · (170 - 90) = 1.396 mm
  drive: {torque: 50, speed: 980, shaft_gap: 170, radial_offset: 0.5}
  why: ROTEX 38 ZR 1a
  expect:
    verdict: rejected
    checks: {rotex.zr_plain_hub_gap: {status: fail, available: 180}, rotex.zr_friction: consult}
    facts: {K_r: 1.396}

# Brakes
- name: A drum on the heavier load, balanced  # drum v = 30.9 m/s; J_KL = 0.03 + 0.00151
  drive: {torque: 100, speed: 2950, brake: drum, brake_diameter: 200, brake_torque: 200, driver_inertia: 0.1, load_inertia: 1,
          driver_shaft: 38, load_shaft: 30, only: ROTEX}
  expect:
    order_code: ROTEX 38 BTAN Ø200x75 92 ShA T-PUR 1 Ø38 1Nd Ø30
    checks: {rotex.brake_balancing: warn}
    facts: {J_KL: 0.03151}
- name: The bores force the disk onto the lighter side  # hub 1Nd ends at Ø37; J_KA = 0.01537 + 0.00151
  drive: {torque: 100, speed: 1480, brake: disk, driver_inertia: 0.1, load_inertia: 1, driver_shaft: 30, load_shaft: 42}
  why: ROTEX 38 SBAN 92 ShA
  expect:
    checks: {rotex.brake_side: warn}
    facts: {J_KA: 0.01688}
    fired: [rotex.prefer_brake_side]
- name: The brake must not exceed the maximum torque
  drive: {torque: 500, speed: 980, brake: disk, brake_torque: 1900}
  why: ROTEX 65 AFN-SB special
  expect: {verdict: rejected, checks: {brake_torque: {status: fail, required: 1900, available: 1880}}}
- name: The flange needs balancing before the hub does  # 2500 rpm: 26.2 m/s on Ø200, 34.0 m/s on Ø260
  drive: {torque: 1000, speed: 2500, connection: flange_flange}
  why: ROTEX 90 DF 92 ShA
  expect: {verdict: suitable, checks: {rotex.flange_balancing: warn}, silent: [rotex.balancing]}
- name: At 2950 rpm the shortest spacer with a figure counts  # 68 mm has none; 100 mm allows 0.99 mm
  drive: {torque: 100, speed: 2950, radial_offset: 0.7}
  why: ROTEX 38 ZS-DKM-SH
  expect: {verdict: suitable, facts: {K_r: 0.99}, fired: [rotex.shortest_fast_spacer]}
- name: An order code may name the steel of both clamping ring hubs
  drive: {torque: 20, speed: 1480, keyed: false, driver_shaft: 24, load_shaft: 20}
  why: ROTEX 24 98 ShA 6.0 steel Ø24 6.0 steel Ø20
  expect: {verdict: suitable, type: clamping ring hubs}
