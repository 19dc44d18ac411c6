tables:
  stainless:  # the diameter is the larger of shroud flange and outer rotor
    source: {page: 266}
    where: {type: stainless}
    values: {shroud_code: ""}
    columns: [size, T_Kmax, nominal_pressure, highest_pressure, outside_diameter, length]
    rows:
      - [SA 22/4, 0.15, 60, 90, 46, 42]
      - [SA 34/10, 1, 16, 24, 55, 49.5]
      - [SA 46/6, 3, 16, 24, 78, 69.5]
      - [SA 60/8, 7, 40, 60, 94.5, 83.3]
      - [SB 60/8, 14, 40, 60, 94.5, null]

  stainless_75:
    source: {page: 268}
    where: {type: stainless}
    values: {shroud_code: stainless steel}
    columns: [size, T_Kmax, nominal_pressure, highest_pressure, outside_diameter, length]
    rows:
      - [SA 75/10, 10, 16, 24, 118, 164.5]
      - [SB 75/10, 24, 16, 24, 118, 166.5]
      - [SC 75/10, 40, 16, 24, 118, 166.5]

  stainless_bores:
    source: {page: 266}
    where: {type: stainless}
    columns: [size, hub, min_bore, max_bore]
    rows:
      - [SA 22/4, inner, 5, 9]
      - [SA 22/4, outer, 5, 11]
      - [SA 34/10, inner, 5, 12]
      - [SA 34/10, outer, 5, 14]
      - [SA 46/6, inner, 8, 16]
      - [SA 46/6, outer, 5, 24]
      - [SA 60/8, inner, 12, 22]
      - [SA 60/8, outer, 9, 32]
      - [SB 60/8, inner, 12, 22]
      - [SB 60/8, outer, 9, 38]

  stainless_75_bores:
    source: {page: 268}
    where: {type: stainless}
    columns: [size, hub, min_bore, max_bore]
    rows:
      - [SA 75/10..SC 75/10, inner, 12, 32]
      - [SA 75/10..SC 75/10, outer, null, 42]

  hastelloy:  # the greatest length, with flange hub
    source: {page: 268}
    where: {type: Hastelloy}
    columns: [size, T_Kmax, nominal_pressure, highest_pressure, outside_diameter, length]
    rows:
      - [SA 75/10, 10, 25, 37.5, 118, 164.5]
      - [SB 75/10, 24, 25, 37.5, 118, 166.5]
      - [SC 75/10, 40, 25, 37.5, 118, 166.5]
      - [SB 110/16, 60, 25, 37.5, 153, 214.5]
      - [SC 110/16, 95, 25, 37.5, 153, 214.5]
      - [SB 135/20, 100, 25, 37.5, 178, 204.5]
      - [SC 135/20, 145, 25, 37.5, 178, 204.5]
      - [SD 135/20, 200, 25, 37.5, 178, 204.5]
      - [SC 165/24, 210, 25, 37.5, 218, 247]
      - [SD 165/24, 280, 25, 37.5, 218, 247]
      - [SE 165/24, 370, 25, 37.5, 218, 247]
      - [SD 200/30, 460, 16, 24, 278, 322]
      - [SE 200/30, 600, 16, 24, 278, 322]
      - [SD 250/38, 670, 16, 24, 315, 322]
      - [SE 250/38, 820, 16, 24, 315, 322]
      - [SF 250/38, 1000, 16, 24, 315, 322]

  hastelloy_bores:
    source: {page: 269}
    where: {type: Hastelloy}
    columns: [size, hub, min_bore, max_bore]
    rows:
      - [SA 75/10..SC 75/10, inner, 12, 32]
      - [SA 75/10..SC 75/10, outer, null, 42]
      - [SB 110/16..SC 110/16, inner, 14, 55]
      - [SB 110/16..SC 110/16, outer, null, 55]
      - [SB 135/20..SD 135/20, inner, 20, 70]
      - [SB 135/20..SD 135/20, outer, null, 70]
      - [SC 165/24..SE 165/24, inner, 24, 80]
      - [SC 165/24..SE 165/24, outer, null, 75]
      - [SD 200/30..SE 200/30, inner, 38, 90]
      - [SD 200/30..SE 200/30, outer, null, 80]
      - [SD 250/38..SF 250/38, inner, 38, 100]
      - [SD 250/38..SF 250/38, outer, null, 100]

  peek:
    source: {page: 270}
    where: {type: PEEK}
    values: {nominal_pressure: 16}
    columns: [size, T_Kmax, outside_diameter, length]
    rows:
      - [SA 75/10, 10, 118, 172.5]
      - [SB 75/10, 24, 118, 172.5]
      - [SC 75/10, 40, 118, 172.5]
      - [SB 110/16, 70, 168, 193.5]
      - [SC 110/16, 100, 168, 193.5]
      - [SB 135/20, 110, 180, 225.5]
      - [SC 135/20, 155, 180, 225.5]
      - [SD 135/20, 210, 180, 224]
      - [SC 165/24, 220, 228, 234.8]
      - [SD 165/24, 300, 228, 233.3]
      - [SE 165/24, 390, 228, 254.3]
      - [SD 200/30, 460, 265, 290]
      - [SE 200/30, 600, 265, 290]

  peek_bores:
    source: {page: 270}
    where: {type: PEEK}
    columns: [size, hub, min_bore, max_bore]
    rows:
      - [SA 75/10..SC 75/10, inner, 12, 32]
      - [SA 75/10..SC 75/10, outer, null, 42]
      - [SB 110/16..SC 110/16, inner, 14, 55]
      - [SB 110/16..SC 110/16, outer, null, 55]
      - [SB 135/20..SD 135/20, inner, 20, 70]
      - [SB 135/20..SD 135/20, outer, null, 70]
      - [SC 165/24..SE 165/24, inner, 24, 80]
      - [SC 165/24..SE 165/24, outer, null, 75]
      - [SD 200/30..SE 200/30, inner, 38, 100]
      - [SD 200/30..SE 200/30, outer, null, 90]

  ceramic:
    source: {page: 272}
    where: {type: ceramic}
    columns: [size, T_Kmax, nominal_pressure, highest_pressure, outside_diameter, length]
    rows:
      - [SB 60/8, 14, 40, 60, 99, 156]
      - [SC 60/8, 22, 40, 60, 99, 156]
      - [SB 75/10, 24, 40, 60, 118, 170.5]
      - [SC 75/10, 40, 40, 60, 118, 170.5]
      - [SB 110/16, 60, 25, 37.5, 168, 195.5]
      - [SC 110/16, 95, 25, 37.5, 168, 196.5]
      - [SB 135/20, 100, 25, 37.5, 180, 224]
      - [SC 135/20, 145, 25, 37.5, 180, 224]
      - [SD 135/20, 200, 25, 37.5, 180, 220]
      - [SC 165/24, 210, 25, 37.5, 228, 230.5]
      - [SD 165/24, 280, 25, 37.5, 228, 229]
      - [SE 165/24, 370, 25, 37.5, 228, 260]
      - [SD 200/30, 460, 25, 37.5, 265, 280]
      - [SE 200/30, 600, 25, 37.5, 265, 280]

  ceramic_overview:
    source: {page: 265}
    where: {type: ceramic}
    values: {confirmed_pressure: 25}

  ceramic_bores:
    source: {page: 272}
    where: {type: ceramic}
    columns: [size, hub, min_bore, max_bore]
    rows:
      - [SB 60/8..SC 60/8, inner, 12, 22]
      - [SB 60/8..SC 60/8, outer, null, 38]
      - [SA 75/10..SC 75/10, inner, 12, 32]
      - [SA 75/10..SC 75/10, outer, null, 42]
      - [SB 110/16..SC 110/16, inner, 14, 55]
      - [SB 110/16..SC 110/16, outer, null, 55]
      - [SB 135/20..SD 135/20, inner, 20, 70]
      - [SB 135/20..SD 135/20, outer, null, 70]
      - [SC 165/24..SE 165/24, inner, 24, 90]
      - [SC 165/24..SE 165/24, outer, null, 75]
      - [SD 200/30..SE 200/30, inner, 38, 90]
      - [SD 200/30..SE 200/30, outer, null, 80]
