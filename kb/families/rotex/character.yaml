# What each type, hub and material is.
tables:
  character:
    source: {page: 28}
    values:
      sizing: din740
      properties: [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, single_cardanic]
      properties_on_request: [corrosion_resistant]

  higher_speeds:
    source: {page: 31}
    values: {speed_on_request: true}

  type_properties:
    source: {page: 29}
    priority: 1
    columns: [type, properties]
    rows:
      - [[AFN, AH, SH, DF, DFN, AFN-SB special, CF-H], [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, single_cardanic, radial_removal]]
      - [taper sleeve, [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, single_cardanic, taper_sleeve]]
      - [[spline, spline clamping hubs], [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, single_cardanic, spline]]
      - [certified, [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, single_cardanic, material_certificate]]
      - [SD, [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, single_cardanic, shiftable]]
      - [FNN, [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, single_cardanic, fan_mounting]]
      - [[ZS-DKM-SH, ZS-DKM-H], [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, double_cardanic, spacer, radial_removal]]
      - [DKM, [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, double_cardanic]]
      - [[ZR, ZRS], [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, double_cardanic, intermediate_shaft, radial_removal]]
      - [ZWN, [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, double_cardanic, intermediate_shaft]]
      - [BKN, [torsionally_flexible, damping, single_cardanic]]

  smallest_spacer_properties:  # size 19 has no split hubs
    source: {page: 49}
    priority: 2
    where: {type: ZS-DKM-SH, size: "19"}
    values:
      properties: [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, double_cardanic, spacer]

  stainless_properties:
    source: {page: 40}
    priority: 1
    where: {type: standard, hub_material: stainless}
    values:
      properties: [torsionally_flexible, damping, maintenance_free, axial_plug_in, fail_safe, single_cardanic, corrosion_resistant]

  plainness:
    source: {page: 29, basis: policy}
    columns: [type, plainness]
    rows:
      - [standard, 0]
      - [[clamping hubs, taper sleeve, spline, SH, CF, DF, UL, certified], 2]
      - [[clamping ring hubs, spline clamping hubs, AH, CFN, DFN, ZS-DKM-SH, BTAN, SBAN, SD, FNN], 3]
      - [[AFN, BFN, ZRS, setscrew hubs], 4]
      - [[ZR, KTR 200, AFN-SB special], 5]
      - [[CF-H, DKM, ZS-DKM-H, ZWN, external clamping ring hubs, KTR 250, KTR 400, KTR 620, BKN], 9]

  purposes:
    source: {page: 29, basis: policy}
    columns: [type, purpose]
    rows:
      - [taper sleeve, taper_sleeve]
      - [[spline, spline clamping hubs], spline]
      - [[CF, CFN], flange_shaft]
      - [[DF, DFN], flange_flange]
      - [ZS-DKM-SH, spacer]
      - [[ZRS, ZR], intermediate_shaft]
      - [BTAN, brake_drum]
      - [[SBAN, AFN-SB special], brake_disk]
      - [SD, shiftable]
      - [FNN, fan_mounting]
      - [[certified, UL], certified]
      - [[BFN, setscrew hubs, CF-H, DKM, ZS-DKM-H, ZWN, external clamping ring hubs, KTR 250, KTR 400, KTR 620, BKN], by_name]

  metals:
    source: {page: 28}
    priority: -1
    columns: [hub_material, hub_metal]
    rows:
      - [GJL, GJL]
      - [GJS, GJS]
      - [steel, steel]
      - [stainless, stainless]
      - [sintered, sintered]
      - [Al-D, Al-D]
      - [Al-H, Al-H]

  unprinted_metals:
    source:
      page: 40
      basis: inferred
      reason:
        en: "No hub material is printed for this type. Its bores are those of the steel hubs on pages 40, 45 and 52."
        de: "Für diese Bauart ist kein Nabenwerkstoff angegeben. Ihre Bohrungen sind die der Stahlnaben auf den Seiten 40, 45 und 52."
    where: {type: [ZR, FNN, AFN-SB special]}
    values: {hub_metal: steel}

  zrs_metals:
    source:
      page: 49
      basis: inferred
      reason:
        en: "No hub material is printed for ZRS. That of ZS-DKM-SH in the same size is assumed."
        de: "Für ZRS ist kein Nabenwerkstoff angegeben. Angenommen wird der von ZS-DKM-SH gleicher Größe."
    where: {type: ZRS}
    columns: [hub_material, hub_metal]
    rows:
      - [Al-H, Al-H]
      - [sintered, sintered]
      - [GJL, GJL]

  hub_types:
    source: {page: 30}
    columns: [hub, hub_keyed, hub_joint]
    rows:
      - [["1", "1a", "1b", "1Nd", "4N", "4Nv", "4Nx", "11"], true, setscrew]
      - ["1.1", false, setscrew]
      - [["1.3", "2.3"], true, spline]
      - [["2.0", "7.5", "7.8"], false, clamping]
      - [["2.1", "7.1", "7.6", "7.9"], true, clamping]
      - ["4.1", false, clamping_set]
      - ["6.0", false, clamping_ring]
      - [[TB1, TB2], true, taper_sleeve]
