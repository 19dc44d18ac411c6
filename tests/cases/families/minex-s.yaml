- name: SB 110/16 holds exactly the margin      # 2 · 25 · 1.2 = 60 Nm
  drive: {torque: 25, speed: 1450, require: [hermetic], driver_shaft: 28, load_shaft: 20}
  expect:
    verdict: consult
    order_code: MINEX SB 110/16 NdFeB di Ø20 da Ø28 Hastelloy
    checks: {peak_torque: {status: pass, required: 60, available: 60}, pressure: not_checked, method: consult}

- name: A little more tears it off
  drive: {torque: 25.5, speed: 1450, require: [hermetic]}
  why: MINEX-S SB 110/16 Hastelloy
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 61.2}}}

- name: The nominal pressure counts, not the maximum
  drive: {torque: 10, speed: 1450, require: [hermetic], pressure: 30}
  why: MINEX-S SB 110/16 Hastelloy
  expect: {verdict: rejected, checks: {pressure: {status: fail, required: 30, available: 25}}}

- name: The small ceramic shrouds go above the overview's pressure
  drive: {torque: 10, speed: 1450, require: [hermetic], pressure: 30}
  expect: {type: ceramic, size: SB 75/10, checks: {minex_s.uprated_pressure: warn}}

- name: The ceramic sizes take the lower of two printed torques      # 2 · 27 · 1.2 = 64.8 Nm
  drive: {torque: 27, speed: 1450}
  why: MINEX-S SB 110/16 ceramic
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 64.8, available: 60}}}

- name: A hot medium needs Sm2Co17
  drive: {torque: 25, speed: 1450, require: [hermetic], medium_temperature: 200}
  expect: {element: Sm2Co17, checks: {minex_s.warm_magnets: consult, medium_temperature: {status: pass, available: 300}}}

- name: At 150 °C NdFeB is no longer advised
  drive: {torque: 25, speed: 1450, medium_temperature: 150}
  why: MINEX-S SB 110/16 Hastelloy NdFeB
  expect: {fired: [minex_s.magnets_at_their_limit]}

- name: Below it Sm2Co17 ranks second
  drive: {torque: 25, speed: 1450, medium_temperature: -10}
  why: MINEX-S SB 110/16 Hastelloy Sm2Co17
  expect: {fired: [minex_s.outer_magnets], checks: {minex_s.cold_medium: consult}}

- name: Without eddy currents the shroud is PEEK
  drive: {torque: 25, speed: 1450, require: [hermetic, no eddy currents]}
  expect: {type: PEEK, size: SB 110/16, silent: [minex_s.eddy_currents]}

- name: Above 130 °C it is ceramic
  drive: {torque: 25, speed: 1450, require: [hermetic, no eddy currents], medium_temperature: 140}
  expect: {type: ceramic, size: SB 110/16}

- name: On a fan a metal shroud ranks lower
  drive: {torque: 25, speed: 1450, require: [hermetic], application: fan}
  why: MINEX-S SB 110/16 Hastelloy
  expect: {fired: [minex_s.no_liquid]}

- name: The order of size 75 names the stainless shroud
  drive: {torque: 5, speed: 1450, driver_shaft: 24, load_shaft: 20}
  why: MINEX-S SB 75/10 stainless NdFeB
  expect: {order_code: MINEX SB 75/10 NdFeB di Ø20 da Ø24 stainless steel}

- name: A conversion kit is no stronger than the family      # peak 2 · 900 = 1800 Nm
  drive: {torque: 900, speed: 1500}
  why: MINEX-S conversion kit
  expect: {checks: {minex_s.beyond_the_family: {status: fail, required: 1800, available: 1000}}}
