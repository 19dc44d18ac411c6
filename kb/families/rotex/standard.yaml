# The standard type in each hub material, and the types that share its hubs.
tables:
  cast_iron:
    source: {page: 38}
    where: {type: standard, hub_material: GJL}
    columns: [size, length, gap, outside_diameter]
    rows:
      - ["38", 114, 24, 80]
      - ["42", 126, 26, 95]
      - ["48", 140, 28, 105]
      - ["55", 160, 30, 120]
      - ["65", 185, 35, 135]
      - ["75", 210, 40, 160]
      - ["90", 245, 45, 200]

  cast_iron_hubs:
    source: {page: 38}
    where: {type: [standard, BFN, CF, CFN, SD], hub_material: GJL}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["38", "1", 12, 40, 45]
      - ["38", "1a", 38, 48, 45]
      - ["38", "1b", 12, 48, 70]
      - ["42", "1", 14, 45, 50]
      - ["42", "1a", 42, 55, 50]
      - ["42", "1b", 14, 55, 75]
      - ["48", "1", 15, 52, 56]
      - ["48", "1a", 48, 62, 56]
      - ["48", "1b", 15, 62, 80]
      - ["55", "1", 20, 60, 65]
      - ["65", "1", 22, 70, 75]
      - ["75", "1", 30, 80, 85]
      - ["90", "1", 40, 100, 100]

  nodular_iron:
    source: {page: 38}
    where: {type: standard, hub_material: GJS}
    columns: [size, length, gap, outside_diameter]
    rows:
      - ["100", 270, 50, 225]
      - ["110", 295, 55, 255]
      - ["125", 340, 60, 290]
      - ["140", 375, 65, 320]
      - ["160", 425, 75, 370]
      - ["180", 475, 85, 420]

  nodular_iron_hubs:
    source: {page: 38}
    where: {type: [standard, BFN, CF, CFN, SD, BTAN, SBAN], hub_material: GJS}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["100", "1", 50, 115, 110]
      - ["110", "1", 60, 125, 120]
      - ["125", "1", 60, 145, 140]
      - ["140", "1", 60, 160, 155]
      - ["160", "1", 80, 185, 175]
      - ["180", "1", 85, 200, 195]

  steel:
    source: {page: 40}
    where: {type: [standard, certified, spline, setscrew hubs], hub_material: steel}
    columns: [size, length, gap, outside_diameter]
    rows:
      - ["14", 35, 13, 30]
      - ["19", 66, 16, 40]
      - ["24", 78, 18, 55]
      - ["28", 90, 20, 65]
      - ["38", 114, 24, 80]
      - ["42", 126, 26, 95]
      - ["48", 140, 28, 105]
      - ["55", 160, 30, 120]
      - ["65", 185, 35, 135]
      - ["75", 210, 40, 160]
      - ["90", 245, 45, 200]
      - ["100", 270, 50, 225]
      - ["110", 295, 55, 255]
      - ["125", 340, 60, 290]
      - ["140", 375, 65, 320]
      - ["160", 425, 75, 370]
      - ["180", 475, 85, 420]

  steel_hubs:
    source: {page: 40}
    where: {type: [standard, certified, BFN, CF, CFN, SD, BTAN, SBAN, FNN, KTR 200], hub_material: steel}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["14", "1a", null, 16, 11]
      - ["19", "1a", null, 25, 25]
      - ["24", "1a", null, 35, 30]
      - ["28", "1a", null, 40, 35]
      - ["38", "1", null, 48, 45]
      - ["42", "1", null, 55, 50]
      - ["48", "1", null, 62, 56]
      - ["55", "1", null, 75, 65]
      - ["65", "1", null, 80, 75]
      - ["75", "1", null, 95, 85]
      - ["90", "1", null, 110, 100]
      - ["100", "1", null, 115, 110]
      - ["110", "1", null, 125, 120]
      - ["125", "1", 60, 145, 140]
      - ["140", "1", 60, 160, 155]
      - ["160", "1", 80, 185, 175]
      - ["180", "1", 85, 200, 195]

  steel_long_hubs:
    source:
      page: 40
      basis: inferred
      reason:
        en: "The second row of each size has lost its label. Its figures are L and L1 of the lengthened hub, which the older edition calls 1b."
        de: "Die zweite Zeile jeder Größe hat keine Bezeichnung mehr. Sie nennt L und L1 der verlängerten Nabe, die in der älteren Ausgabe 1b heißt."
    where: {type: standard, hub_material: steel}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["14", "1b", null, 16, 18.5]
      - ["19", "1b", null, 25, 37]
      - ["24", "1b", null, 35, 50]
      - ["28", "1b", null, 40, 60]
      - ["38", "1b", null, 48, 70]
      - ["42", "1b", null, 55, 75]
      - ["48", "1b", null, 62, 80]
      - ["55", "1b", null, 75, 90]
      - ["65", "1b", null, 80, 100]
      - ["75", "1b", null, 95, 110]
      - ["90", "1b", null, 110, 125]

  stainless:
    source: {page: 40}
    where: {type: standard, hub_material: stainless}
    columns: [size, length, gap, outside_diameter]
    rows:
      - ["19", 66, 16, 40]
      - ["24", 78, 18, 55]
      - ["28", 90, 20, 65]
      - ["38", 114, 24, 80]
      - ["42", 126, 26, 95]
      - ["48", 140, 28, 105]

  stainless_hubs:
    source: {page: 40}
    where: {type: standard, hub_material: stainless}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["19", "1a", null, 25, 25]
      - ["24", "1a", null, 35, 30]
      - ["28", "1a", null, 40, 35]
      - ["38", "1", null, 48, 45]
      - ["42", "1", null, 55, 50]
      - ["48", "1", null, 62, 56]

  sintered:
    source: {page: 38}
    where: {type: standard, hub_material: sintered}
    columns: [size, length, gap, outside_diameter]
    rows:
      - ["14", 35, 13, 30]
      - ["19", 66, 16, 40]
      - ["24", 78, 18, 56]

  sintered_hubs:
    source: {page: 38}
    where: {type: standard, hub_material: sintered}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["14", "1a", null, 16, 11]
      - ["19", "1a", null, 25, 25]
      - ["24", "1a", null, 35, 30]

  diecast:
    source: {page: 38}
    where: {type: standard, hub_material: Al-D}
    columns: [size, length, gap, outside_diameter]
    rows:
      - ["19", 66, 16, 41]
      - ["24", 78, 18, 56]
      - ["28", 90, 20, 66]

  diecast_hubs:
    source: {page: 38}
    where: {type: standard, hub_material: Al-D}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["19", "1", null, 19, 25]
      - ["19", "1a", 19, 24, 25]
      - ["24", "1", null, 24, 30]
      - ["24", "1a", 22, 28, 30]
      - ["28", "1", null, 28, 35]
      - ["28", "1a", 28, 38, 35]

  aluminium:
    source: {page: 38}
    where: {type: standard, hub_material: Al-H}
    columns: [size, length, gap, outside_diameter]
    rows:
      - ["14", 35, 13, 30]
      - ["19", 66, 16, 40]
      - ["24", 78, 18, 55]
      - ["28", 90, 20, 65]
      - ["38", 114, 24, 80]
      - ["42", 126, 26, 95]
      - ["48", 140, 28, 105]

  aluminium_hubs:
    source: {page: 38}
    where: {type: standard, hub_material: Al-H}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["14", "1a", null, 16, 11]
      - ["19", "1a", null, 24, 25]
      - ["24", "1a", null, 28, 30]
      - ["28", "1a", null, 38, 35]
      - ["38", "1a", null, 45, 45]
      - ["42", "1a", null, 55, 50]
      - ["48", "1a", null, 62, 56]

  aluminium_19:
    source: {page: 38}
    priority: 1
    where: {type: standard, hub_material: Al-H, element: 64 ShD T-PUR}
    columns: [size, T_KN]
    rows:
      - ["19", 21]

  unkeyed_hubs:
    source:
      page: 30
      basis: inferred
      reason:
        en: "Hub 1.1 has no table of its own. It takes the bores of the keyed steel hub."
        de: "Die Nabe 1.1 hat keine eigene Tabelle. Es gelten die Bohrungen der Stahlnabe mit Passfedernut."
    where: {type: setscrew hubs, hub: "1.1"}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["14", null, 16, 11]
      - ["19", null, 25, 25]
      - ["24", null, 35, 30]
      - ["28", null, 40, 35]
      - ["38", null, 48, 45]
      - ["42", null, 55, 50]
      - ["48", null, 62, 56]
      - ["55", null, 75, 65]
      - ["65", null, 80, 75]
      - ["75", null, 95, 85]
      - ["90", null, 110, 100]
      - ["100", null, 115, 110]
      - ["110", null, 125, 120]
      - ["125", 60, 145, 140]
      - ["140", 60, 160, 155]
      - ["160", 80, 185, 175]
      - ["180", 85, 200, 195]

  spline_hubs:
    source:
      page: 37
      basis: inferred
      reason:
        en: "Hub 1.3 has no table of its own. The bore of the keyed steel hub bounds the spline."
        de: "Die Nabe 1.3 hat keine eigene Tabelle. Die Bohrung der Stahlnabe mit Passfedernut begrenzt das Profil."
    where: {type: spline, hub: "1.3"}
    columns: [size, max_bore]
    rows:
      - ["14", 16]
      - ["19", 25]
      - ["24", 35]
      - ["28", 40]
      - ["38", 48]
      - ["42", 55]
      - ["48", 62]
      - ["55", 75]
      - ["65", 80]
      - ["75", 95]
      - ["90", 110]
      - ["100", 115]
      - ["110", 125]
      - ["125", 145]
      - ["140", 160]
      - ["160", 185]
      - ["180", 200]

  certificates:
    source: {page: 40}
    where: {type: certified}
    columns: [size, inspection_certificate]
    rows:
      - ["19..65", "3.1"]
      - ["75..180", 3.1 + 3.2]

  ul:
    source: {page: 40}
    where: {type: UL, hub_material: steel, element: 92 ShA T-PUR}
    columns: [size, length, gap, outside_diameter]
    rows:
      - ["42", 126, 26, 95]
      - ["55", 160, 30, 120]
      - ["65", 185, 35, 135]
      - ["75", 210, 40, 160]
      - ["90", 245, 45, 200]

  ul_hubs:
    source: {page: 40}
    where: {type: UL}
    columns: [size, hub, min_bore, max_bore, hub_length]
    rows:
      - ["42", "1", 18, 55, 50]
      - ["55", "1", 24, 74, 65]
      - ["65", "1", 24, 80, 75]
      - ["75", "1", 24, 95, 85]
      - ["90", "1", 30, 110, 100]
