- name: A flywheel that the size does not list is refused
  drive: {driver: diesel, torque: 100, speed: 2000, application: excavator, flywheel: 11.5}
  why: BoWex T 55 FLE-PA
  expect: {verdict: rejected, checks: {flywheel.not_listed: fail}}

- name: Without a flywheel the fit is not checked
  drive: {driver: diesel, torque: 100, speed: 2000, application: excavator}
  why: BoWex T 55 FLE-PA
  expect: {checks: {flywheel: not_checked}}

- name: A lost mark needs KTR's word
  drive: {torque: 500, speed: 2000, flywheel: 14}
  why: BoWex 80 FLE-PAC
  expect: {checks: {flywheel: consult}, facts: {flywheel_fit: likely}}

- name: The printed marks of the same size pass
  drive: {torque: 500, speed: 2000, flywheel: 10}
  why: BoWex 80 FLE-PAC
  expect: {checks: {flywheel: pass}}

- name: A flange beside the likely ones is possible, and ranks lower
  drive: {torque: 100, speed: 2000, flywheel: 14}
  why: BoWex-ELASTIC 80 HE1 T50
  expect: {checks: {flywheel: consult}, facts: {flywheel_fit: possible}, fired: [flywheel.unlikely]}

- name: A flywheel smaller than the element is refused despite lost marks      # Ø314.32 against Ø350
  drive: {torque: 100, speed: 2000, flywheel: 10}
  why: BoWex-ELASTIC 100 HE3 T50
  expect: {verdict: rejected, checks: {flywheel: fail}}

- name: So is one far beyond the likely flanges      # Ø733.42 against 1.5 · 314.32 mm
  drive: {torque: 10, speed: 2000, flywheel: 24}
  why: BoWex-ELASTIC 42 HE1 T50
  expect: {verdict: rejected, checks: {flywheel: fail}}

- name: The flange needs room too      # Ø352.42 on an element of Ø132
  drive: {torque: 100, speed: 2000, flywheel: 11.5, max_diameter: 300}
  why: BoWex 65 FLE-PA
  expect: {verdict: rejected, checks: {max_diameter: {status: fail, required: 352.42, available: 300}}}

- name: A flange type cannot join two shafts
  drive: {driver: diesel, torque: 100, speed: 2000, driver_shaft: 40, load_shaft: 40}
  why: BoWex 65 FLE-PA
  expect: {verdict: rejected, checks: {flywheel.no_driver_hub: fail}}

- name: Beside a flywheel the driver's shaft is not used
  drive: {torque: 100, speed: 2000, driver_shaft: 40, flywheel: 10}
  why: BoWex 65 FLE-PA
  expect: {checks: {flywheel.listed: pass, flywheel.unused_shaft: warn}}

- name: The lightest flange sets the share of a shock      # 1.039 / (1 + 0.135 + 1.039) = 0.4779; 1000 · 0.4779 · 1.8
  drive: {driver: diesel, torque: 500, speed: 1500, driver_inertia: 1, load_inertia: 1}
  why: EVOLASTIC 200 EFH SN
  expect: {facts: {M_A: 0.4779}, checks: {peak_torque: {status: pass, required: 860.3, available: 3400}}}

- name: A listed engine gets its special flange      # 9550 · 30 / 2600 · 1.4 = 154.3 Nm
  drive: {engine: Hatz 3M41, power: 30, speed: 2600, application: excavator}
  expect:
    order_code: BoWex 48 FLE-PA Ø165 Ø…
    checks: {engine: pass, rated_torque: {status: pass, required: 154.3, available: 240}}

- name: A listed engine does not excuse too much torque      # 200 · 1.4 = 280 Nm
  drive: {engine: Hatz 3M41, torque: 200, speed: 2600, application: excavator}
  why: BoWex 48 FLE-PA
  expect: {verdict: rejected, checks: {engine: pass, rated_torque: {status: fail, required: 280, available: 240}}}

- name: Another size on that engine needs KTR's word
  drive: {engine: Hatz 3M41, torque: 100, speed: 2600}
  why: BoWex 65 FLE-PA
  expect: {checks: {engine: consult}, fired: [engine.unlisted_ranks_lower]}

- name: On an unlisted engine the flywheel decides
  drive: {engine: Yanmar, torque: 100, speed: 2600, flywheel: 10}
  why: BoWex 65 FLE-PA
  expect: {checks: {engine: warn, flywheel: pass}}

- name: DEUTZ asks for a check of the end float
  drive: {engine: DEUTZ TCD 4.1, torque: 100, speed: 2200}
  why: BoWex 65 FLE-PA
  expect: {checks: {engine.listed: pass, engine.end_float: warn}}

- name: A listed spline gets its clamping hub
  drive: {driver: diesel, power: 90, speed: 2200, application: wheel loader, flywheel: 11.5, pump_spline: SAE C}
  expect:
    order_code: BoWex 65 FLE-PA 11.5 P656201 Ø31.75
    checks: {pump_spline: pass, spline: pass, load_bore: {status: pass, required: 31.75}}

- name: An unlisted spline needs KTR's word
  drive: {driver: diesel, torque: 100, speed: 2200, pump_spline: SAE D}
  why: BoWex 65 FLE-PA
  expect: {checks: {pump_spline: consult}}

- name: A spline thicker than the largest bore is refused
  drive: {driver: diesel, torque: 100, speed: 2200, pump_spline: 35x2x16}
  why: MONOLASTIC 50 SAE T65
  expect: {verdict: rejected, checks: {load_bore: {status: fail, required: 35, available: 32}}}

- name: A shaft that contradicts its spline is queried
  drive: {driver: diesel, torque: 100, speed: 2200, pump_spline: 35x2x16, load_shaft: 40}
  why: BoWex 65 FLE-PA
  expect: {checks: {spline.other_diameter: consult}}

- name: A coupling without a splined hub is refused
  drive: {torque: 100, speed: 1500, pump_spline: 35x2x16}
  why: POLY PKZ 15
  expect: {verdict: rejected, checks: {spline: fail}}

- name: An engine's own flange is too large for the room
  drive: {driver: diesel, power: 10, speed: 2600, engine: VW 028, max_diameter: 230}
  why: BoWex 48 FLE-PA
  expect: {verdict: rejected, checks: {max_diameter: {status: fail, required: 279}}}

- name: An engine's own flange is smaller than any SAE flange
  drive: {driver: diesel, power: 10, speed: 2600, engine: KUBOTA Super Mini, max_diameter: 200}
  why: BoWex 48 FLE-PA
  expect: {checks: {max_diameter: {status: pass, required: 150}}}
