family: COUNTEX
product: coupling
source: {page: 178}
sizes: ["6", "12", "14"]
fields:
  axial_restoring_force: {kind: number, unit: N}

types:
  standard:
    source: {page: 178}
    range: [data]
    halves: [["1.1", "1.0", "1.2", "1.3"], ["1.1", "1.0", "1.2", "1.3"]]
    order_code: "COUNTEX {size} {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"

tables:
  character:
    source: {page: 124}
    values:
      sizing: encoder
      properties: [backlash_free, torsionally_stiff, maintenance_free, axial_plug_in, double_cardanic, electrically_insulating]
      t_min: -40
      t_max: 160
  plainness:
    source: {basis: policy}
    values: {plainness: 0}
  data:
    source: {page: 178}
    where: {hub_material: aluminium}
    columns: [size, T_KN, T_Kmax, outside_diameter, hub_length, gap, length, radial_limit, axial_minus, axial_plus,
              angular_limit, static_stiffness, radial_stiffness, axial_restoring_force]
    rows:
      - ["6", 0.3, 0.6, 15, 4, 4, 12, 0.05, 0.3, 0.6, 0.36, 48, 26, 10]
      - ["12", 0.5, 1.0, 22, 6, 3.5, 15.5, 0.10, 0.5, 1.0, 0.45, 120, 65, 25]
      - ["14", 1.0, 2.0, 31, 8, 4, 20, 0.12, 0.5, 1.0, 0.57, 235, 70, 27]
  bores:
    source: {page: 178}
    where: {hub: ["1.0", "1.1", "1.2", "1.3"]}
    columns: [size, min_bore, max_bore]
    rows:
      - ["6", 2, 6]
      - ["12", 2, 12]
      - ["14", 5, 14]
  speeds:
    source:
      page: 124
      basis: inferred
      reason:
        en: No speed is tabulated. These are the printed 40 m/s at the outside diameter, rounded down.
        de: Eine Drehzahl ist nicht tabelliert. Die Werte entsprechen den genannten 40 m/s am Außendurchmesser, abgerundet.
    columns: [size, n_max]
    rows:
      - ["6", 50900]
      - ["12", 34700]
      - ["14", 24600]
  material:
    source: {page: 178}
    values: {hub_metal: Al-H}
  hubs:
    source: {page: 178}
    columns: [hub, hub_keyed, hub_joint, hub_on_request]
    rows:
      - ["1.0", true, setscrew, false]
      - ["1.1", false, setscrew, false]
      - ["1.2", false, plain, false]
      - ["1.3", true, spline, true]
