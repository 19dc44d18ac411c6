- name: Size 170 carries exactly its rated torque      # 20500 · 2 = 41000 Nm
  drive: {torque: 20500, speed: 990, operating_factor: 2, driver_shaft: 120, load_shaft: 150}
  why: REVOLEX KX-D 170
  expect:
    verdict: suitable
    order_code: REVOLEX KX-D 170 GJL Ø120 Ø150
    checks: {rated_torque: {status: pass, required: 41000, available: 41000}}
    silent: [revolex.balancing]

- name: A little more is too much for size 170      # 20510 · 2 = 41020 Nm
  drive: {torque: 20510, speed: 990, operating_factor: 2}
  why: REVOLEX 170
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 41020, available: 41000}}}

- name: Steel takes over above the cast hubs' 1250 rpm      # π · 533 · 1490 / 60000 = 41.58 m/s
  drive: {torque: 20000, speed: 1490, operating_factor: 2, only: REVOLEX}
  expect:
    size: "170"
    hub_material: steel
    checks: {revolex.balancing: {status: warn, required: 41.58}}

- name: The next higher speed row limits the radial offset      # 1000 rpm: 0.9 mm; 750 rpm would allow 1.0 mm
  drive: {torque: 10000, speed: 800, operating_factor: 2, radial_offset: 0.95}
  why: REVOLEX 170 standard GJL
  expect: {verdict: rejected, checks: {misalignment: fail}, facts: {K_r: 0.9}}

- name: The displacements are stated for 30 °C
  drive: {torque: 10000, speed: 800, operating_factor: 2, radial_offset: 0.5, temperature: 50}
  why: REVOLEX 170 standard GJL
  expect: {verdict: suitable, checks: {revolex.warm_displacement: warn}, facts: {S_t: 1.4}}

- name: Keyless shafts get clamping sets      # π · 533 · 1200 / 60000 = 33.49 m/s; peak 2 · 15000 Nm
  drive: {torque: 15000, speed: 1200, operating_factor: 2, keyed: false, driver_shaft: 120, load_shaft: 150, only: REVOLEX}
  expect:
    verdict: suitable
    order_code: REVOLEX KX-D 170 steel KTR 650 Ø120 KTR 650 Ø150
    checks:
      driver_friction_torque: {status: pass, required: 30000, available: 35200}
      revolex.clamping_set_balancing: {status: warn, required: 33.49}

- name: The clamping set slips before the coupling is overloaded      # peak 2 · 12000 Nm; T_Kmax is 30400 Nm
  drive: {torque: 12000, speed: 500, operating_factor: 1.25, keyed: false, driver_shaft: 110, load_shaft: 110}
  why: REVOLEX 120 KTR 650
  expect:
    verdict: rejected
    checks: {driver_friction_torque: {status: fail, required: 24000, available: 22400}}

- name: Balancing follows the disk's diameter      # π · 710 · 990 / 60000 = 36.80 m/s; the hubs run at 27.6 m/s
  drive: {torque: 15000, speed: 990, operating_factor: 2, brake: disk, brake_diameter: 710, driver_shaft: 120, load_shaft: 150}
  why: REVOLEX KX-D 170 SB
  expect:
    verdict: suitable
    order_code: REVOLEX KX-D 170 SB GJL Ø710 x 30 1 - Ø120 2SB - Ø150
    checks: {revolex.disk_balancing: {status: warn, required: 36.8}}

- name: The disk is limited to 60 m/s      # π · 800 · 1490 / 60000 = 62.4 m/s
  drive: {torque: 15000, speed: 1490, operating_factor: 2, brake: disk, brake_diameter: 800}
  why: REVOLEX 170 SB steel
  expect: {verdict: rejected, checks: {speed: pass, brake_speed: fail}}

- name: Arctic cold needs natural rubber
  drive: {torque: 10000, speed: 500, operating_factor: 2, temperature: 30, min_temperature: -45}
  why: REVOLEX 170 standard GJL
  expect: {verdict: consult, checks: {revolex.natural_rubber: consult}}

- name: No ring covers -45 to 75 °C
  drive: {torque: 10000, speed: 500, operating_factor: 2, temperature: 75, min_temperature: -45}
  why: REVOLEX 170 standard GJL
  expect: {verdict: rejected, checks: {revolex.natural_rubber_too_hot: fail}}

- name: Insulation needs the blue rings
  drive: {torque: 10000, speed: 500, operating_factor: 2, require: [electrically_insulating]}
  why: REVOLEX 170 standard GJL
  expect: {verdict: consult, checks: {revolex.blue_rings: consult}}

- name: The blue rings do not stand arctic cold
  drive: {torque: 10000, speed: 500, operating_factor: 2, require: [electrically_insulating], temperature: 30, min_temperature: -45}
  why: REVOLEX 170 standard GJL
  expect: {verdict: rejected, checks: {revolex.blue_rings_too_cold: fail}}

- name: The plain order code does not stand for the type with clamping sets
  drive: {torque: 15000, speed: 990, operating_factor: 2, keyed: false, driver_shaft: 120, load_shaft: 150}
  why: REVOLEX KX-D 170 steel Ø120 Ø150
  expect: {type: KX-D, verdict: rejected, checks: {driver_hub: fail}}

- name: A disk beyond the listed ones is still limited to 60 m/s      # π · 1200 · 1200 / 60000 = 75.4 m/s
  drive: {torque: 8000, operating_factor: 1.5, speed: 1200, brake_diameter: 1200}
  why: REVOLEX 170 SB steel
  expect: {verdict: rejected, checks: {revolex.unlisted_disk_speed: {status: fail, required: 75.4}}}
