family: ROTEX
product: coupling
source: {page: 28}
sizes: ["14", "19", "24", "28", "38", "42", "48", "55", "65", "75", "90", "100", "110", "125", "140", "160", "180"]

aliases:
  element:
    92 ShA T-PUR: [92 ShA, T-PUR]
    98 ShA T-PUR: [98 ShA, T-PUR]
    64 ShD T-PUR: [64 ShD, T-PUR]
    92 ShA PUR: [92 ShA, PUR]
    98 ShA PUR: [98 ShA, PUR]
    98 ShA-GS: [98 ShA]
    PA: [polyamide]
  hub_material:
    GJL: [cast iron, grey iron, EN-GJL, GG, Grauguss]
    GJS: [nodular iron, ductile iron, EN-GJS, GGG, Sphäroguss]
    steel: [St, Stahl]
    stainless: [stainless steel, "1.4305", Edelstahl]
    sintered: [sintered steel, Sint, sinter, Sinterstahl]
    Al-D: [aluminium diecast, diecast, aluminium, aluminum]
    Al-H: [wrought aluminium, aluminium, aluminum]
  hub:
    "1": ["1.0"]
    "1a": ["1.0"]
    "6.0": [6.0 steel]
  type:
    taper sleeve: [TB, taper clamping sleeve]
    clamping hubs: [clamping hub]
    clamping ring hubs: [clamping ring hub, clamping ring]
    AH: [A-H]
    AFN-SB special: [AFN-SB]
    certified: [EN 10204]
    SD: [SD with 1.1 and 1, SD with 2.2 and 2, SD with 3.3 and 3, SD with 4.4 and 3, SD with 5.5 and 4, SD with 6.6 and 5]

fields:
  spider_opening: {kind: number, unit: mm}
  spider_gap: {kind: number, unit: mm}
  material_speed: {kind: number, unit: rpm}
  inspection_certificate: {kind: text}
  sleeve: {kind: text}
  flat_keyway_bore: {kind: number, unit: mm}
  radial_at_1500: {kind: map, unit: mm, over: mm}  # by shaft gap
  radial_at_3000: {kind: map, unit: mm, over: mm}
  radial_per_metre: {kind: number, unit: mm}
  min_gap_plain_hubs: {kind: number, unit: mm}
  tube_stiffness: {kind: number, unit: Nm²/rad}
  rotex_brake_widths: {kind: map, unit: mm, over: mm}  # by drum or disk diameter
  rotex_brake_weights: {kind: map, unit: kg, over: mm}
  rotex_brake_inertias: {kind: map, unit: kg·m², over: mm}
  slip_ring: {kind: text}
  linkage: {kind: text}

types:
  standard:
    source: {page: 38}
    range:
      - [spider_92, spider_98, spider_64, spider_special]
      - [cast_iron, nodular_iron, steel, sintered, diecast, aluminium, stainless]
    except:
      - {element: [92 ShA PUR, 98 ShA PUR], size: "100..180"}
      - {element: [64 ShD T-PUR, PA, PEEK], hub_material: [sintered, Al-D]}  # these hubs are rated up to 98 ShA
    halves: [["1", "1a", "1b"], ["1", "1a", "1b"]]
    order_code: "ROTEX {size} {hub_material} {element} {driver_hub} Ø{driver_shaft} {load_hub} Ø{load_shaft}"
  clamping hubs:
    source: {page: 44}
    range: [clamping, clamping_material, &t_pur {element: [92 ShA T-PUR, 98 ShA T-PUR, 64 ShD T-PUR]}]
    halves: [["2.0", "2.1"], ["2.0", "2.1"]]
    order_code: &by_hubs "ROTEX {size} {element} {driver_hub} Ø{driver_shaft} {load_hub} Ø{load_shaft}"
  clamping ring hubs:
    source: {page: 43}
    range: [ring, [ring_92, ring_98]]
    halves: [["6.0"], ["6.0"]]
    order_code: *by_hubs
  taper sleeve:
    source: {page: 42}
    range: [taper, taper_material, *t_pur]
    halves: [[TB1, TB2], [TB1, TB2]]
    order_code: "ROTEX {size} {element} {sleeve} {driver_hub} Ø{driver_shaft} {load_hub} Ø{load_shaft}"
  AFN:
    source: {page: 45}
    range: [afn, *t_pur]
    halves: [["4N"], ["4N"]]
    order_code: &by_type "ROTEX {size} {type} {element} {driver_hub} Ø{driver_shaft} {load_hub} Ø{load_shaft}"
  BFN:
    source: {page: 45}
    range: [bfn, plain_hub_materials, *t_pur]
    halves: [["1", "1a"], ["4N"]]
    order_code: &with_material "ROTEX {size} {type} {hub_material} {element} {driver_hub} Ø{driver_shaft} {load_hub} Ø{load_shaft}"
  AH:
    source: {page: 46}
    range: [ah, *t_pur]
    halves: [["7.9", "7.8"], ["7.9", "7.8"]]
    order_code: *by_type
  SH:
    source: {page: 47}
    range: [sh, *t_pur]
    halves: [["7.1"], ["7.1"]]
    order_code: *by_type
  CF:
    source: {page: 48}
    range: [cf, plain_hub_materials, *t_pur]
    halves: {load: ["1", "1a"]}
    order_code: &one_hub "ROTEX {size} {type} {element} {load_hub} {hub_material} Ø{single_shaft}"
  CFN:
    source: {page: 48}
    range: [cfn, plain_hub_materials, *t_pur]
    halves: {load: ["1", "1a"]}
    order_code: *one_hub
  DF:
    source: {page: 48}
    range: [df, *t_pur]
    order_code: &no_hub "ROTEX {size} {type} {element}"
  DFN:
    source: {page: 48}
    range: [dfn, *t_pur]
    order_code: *no_hub
  ZS-DKM-SH:
    source: {page: 49}
    range: [spacer, spacer_ratings]
    halves: [["7.1", "1a"], ["7.1", "1a"]]
    order_code: &with_gap "ROTEX {size} {type} {shaft_gap} {element} {driver_hub} Ø{driver_shaft} {load_hub} Ø{load_shaft}"
  ZRS:
    source: {page: 50}
    range: [zrs, spacer_ratings]
    halves: [["7.1", "7.6", "7.5"], ["7.1", "7.6", "7.5"]]
    order_code: *with_gap
  ZR:
    source: {page: 51}
    range: [zr, spacer_ratings]
    halves: [["7.6", "7.5", "1a"], ["7.6", "7.5", "1a"]]
    order_code: *with_gap
  BTAN:
    source: {page: 52}
    range: [brake_couplings, *t_pur]
    halves: [["1"], ["1Nd"]]
    order_code: &with_brake "ROTEX {size} {type} Ø{brake_size}x{rotex_brake_width} {element} {driver_hub} Ø{driver_shaft} {load_hub} Ø{load_shaft}"
  SBAN:
    source: {page: 52}
    range: [brake_couplings, *t_pur]
    halves: [["1"], ["1Nd"]]
    order_code: *with_brake
  AFN-SB special:
    source: {page: 54}
    range: [afn_sb]
    halves: [["4Nv"], ["4Nx"]]
    order_code: *with_brake
  SD:
    source: {page: 55}
    range: [sd, plain_hub_materials, *t_pur]
    halves: [["1", "1a"], ["11"]]
    order_code: *with_material
  FNN:
    source: {page: 56}
    range: [fnn, *t_pur]
    halves: [["1", "1a"], ["1Nd"]]
    order_code: *by_type
  KTR 200:
    source: {page: 57}
    range: [clamping_set, *t_pur]
    halves: [["4.1"], ["4.1", "1"]]
    order_code: *by_type
  spline:
    source: {page: 37}
    range: [steel, *t_pur]
    halves: [["1.3"], ["1.3"]]
    order_code: *by_hubs
  spline clamping hubs:
    source: {page: 44}
    range: [clamping, clamping_material, *t_pur]
    halves: [["2.3"], ["2.3"]]
    order_code: *by_hubs
  setscrew hubs:
    source: {page: 30}
    range: [steel, *t_pur]
    halves: [["1.1"], ["1.1"]]
    order_code: *by_hubs
  certified:
    source: {page: 40}
    range: [steel, {size: "19..180"}, *t_pur]
    halves: [["1", "1a"], ["1", "1a"]]
    order_code: *by_type
  UL:
    source: {page: 40}
    range: [ul]
    halves: [["1"], ["1"]]
    order_code: *by_type
  CF-H: {source: {page: 48}}
  DKM: {source: {page: 49}}
  ZS-DKM-H: {source: {page: 29}}
  ZWN: {source: {page: 29}}
  external clamping ring hubs: {source: {page: 30}}  # hub 6.5
  KTR 250: {source: {page: 57}}
  KTR 400: {source: {page: 57}}
  KTR 620: {source: {page: 57}}
  BKN: {source: {page: 58}}
