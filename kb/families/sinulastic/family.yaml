family: SINULASTIC
product: coupling
source: {page: 248}
sizes: ["20", "28", "38", "53", "96", "114", "140", "180"]
aliases:
  type: {AK: [A, standard], AL: [A]}
  element: {WN: [W, NR], SN: [S, NR], MN: [M, NR], HN: [H, NR], UN: [U, NR], SE: [EPDM], ME: [EPDM], HE: [EPDM], UE: [EPDM],
            SC: [SI, silicone], MC: [SI, silicone]}
  hub: {taper: ["1.0"]}
fields:  # silicone, as printed for 80 °C
  T_KN_80: {kind: number, unit: Nm}
  T_Kmax_80: {kind: number, unit: Nm}
  T_KW_80: {kind: number, unit: Nm}

# The printed codes name only the hardness (M); these add the material (MN).
types:
  AK:
    source: {page: 252}
    range: [[natural_rubber, epdm, silicone], a]
    halves: {load: ["1.0", "2.1", "3.1", "1.3", "8.0", "8.1"]}
    order_code: "SINULASTIC {size} AK {element} {flange_code} {load_hub} Ø{load_shaft}"
  AL:
    source: {page: 252}
    range: [[natural_rubber, epdm, silicone], a]
    halves: {load: ["1.0", "2.1", "3.1", "1.3", "8.0", "8.1"]}
    order_code: "SINULASTIC {size} AL {element} {flange_code} {load_hub} Ø{load_shaft}"
  AKC:
    source: {page: 254}
    range: [[natural_rubber, epdm, silicone], ac]
    halves: {load: ["1.3"]}
    order_code: "SINULASTIC {size} AKC {element} {flange_code} {load_hub} Ø{load_shaft}"
  ALC:
    source: {page: 254}
    range: [[natural_rubber, epdm, silicone], ac]
    halves: {load: ["1.3"]}
    order_code: "SINULASTIC {size} ALC {element} {flange_code} {load_hub} Ø{load_shaft}"
  T:
    source: {page: 256}
    range: [[natural_rubber, epdm, silicone], t]
    halves: {load: [taper]}
    order_code: "SINULASTIC {size} T {element} {flange_code} 1.0 Ø{load_shaft}"
  B:
    source: {page: 258}
    range: [[natural_rubber, epdm, silicone], b]
    halves: {load: ["1.0", "2.1", "1.3", "8.0", "8.1"]}
    order_code: "SINULASTIC {size} B {element} {flange_code} {load_hub} Ø{load_shaft}"
  V:
    source: {page: 260}
    range: [[natural_rubber, epdm, silicone], v]
    halves: {load: ["1.0", "2.1", "3.1", "1.3", "8.0", "8.1"]}
    order_code: "SINULASTIC {size} V {element} {flange_code} {load_hub} Ø{load_shaft}"
  shaft-to-shaft: {source: {page: 223}}
  cardan: {source: {page: 223}}

tables:
  method:
    source: {page: 15}
    values: {sizing: din740, start_factors: {10: 1.0, 60: 1.5, 120: 2.0}}

  temperature:
    source: {page: 15}
    columns: [element, temperature_factors]
    rows:
      - [[WN, SN, MN, HN, UN], {50: 1.0, 60: 1.25, 70: 1.4, 80: 1.6}]
      - [[SE, ME, HE, UE], {70: 1.2, 80: 1.3, 90: 1.4, 100: 1.6}]
      - [[SC, MC], {100: 1.3, 110: 1.4, 120: 1.6}]

  overview:
    source: {page: 222}
    values: {t_min: -40, max_engine_power: 3500, family_max_torque: 25000}

  heat:
    source: {page: 249}
    columns: [element, t_max]
    rows:
      - [[WN, SN, MN, HN, UN], 80]
      - [[SE, ME, HE, UE], 100]
      - [[SC, MC], 120]

  heat_of_special_types:
    source: {page: 222}
    where: {type: [shaft-to-shaft, cardan]}
    values: {t_max: 120}

  properties:
    source: {page: 249}
    columns: [type, properties, properties_on_request]
    rows:
      - [[AK, AL, AKC, ALC], [highly_flexible, torsionally_flexible, damping, maintenance_free, single_cardanic, axial_plug_in], [radial_removal, fail_safe]]
      - [T, [highly_flexible, torsionally_flexible, damping, maintenance_free, single_cardanic, axial_plug_in, taper_sleeve], [radial_removal, fail_safe]]
      - [B, [highly_flexible, torsionally_flexible, damping, maintenance_free, single_cardanic, axial_plug_in], [intermediate_shaft]]
      - [V, [highly_flexible, torsionally_flexible, damping, maintenance_free, single_cardanic, radial_removal], [fail_safe, double_cardanic, intermediate_shaft]]

  overload:  # "non-slip or shear type", without saying which type is which
    source: {page: 248}
    values: {properties_unstated: [shear_type]}

  ranking:
    source: {basis: policy}
    values: {purpose: flywheel}
    columns: [type, plainness]
    rows:
      - [[AK, AL], 0]
      - [[AKC, ALC, B], 1]
      - [[T, V], 2]

  special_types:
    source: {basis: policy}
    where: {type: [shaft-to-shaft, cardan]}
    values: {purpose: by_name, plainness: 9}

  joints:
    source: {page: 252}
    columns: [hub, hub_keyed, hub_joint]
    rows:
      - ["1.0", true, setscrew]
      - ["2.1", true, clamping]
      - [["1.3", "3.1"], false, spline]
      - [["8.0", "8.1"], false, plain]
      - [taper, true, taper_sleeve]
