errata:
  - table: junior_ratings
    where: {size: ["19", "24"]}
    columns: [n_max]
    printed: "(blank)"
    basis: inferred
    reason:
      en: The speed stands once in a merged cell; page 93 gives 6000 rpm for each size.
      de: Die Drehzahl steht einmal in einer verbundenen Zelle; Seite 93 nennt für jede Größe 6000 1/min.
  - table: junior_hubs
    where: {size: "14"}
    columns: [listed_bores]
    printed: "6, 7, 8, 9, 12, 14"
    basis: inferred
    reason:
      en: The line with Ø10 and Ø11 is lost on page 93; page 104 and the older edition both list them.
      de: Die Zeile mit Ø10 und Ø11 fehlt auf Seite 93; Seite 104 und die ältere Ausgabe führen beide auf.
  - table: junior
    where: {size: "19"}
    columns: [outside_diameter]
    printed: "47 on page 93, 48 on page 104"
    basis: inferred
    reason:
      en: The type's own page gives 47 mm, as does the table of type M.
      de: Die Seite der Bauart nennt 47 mm, ebenso die Tabelle der Bauart M.
  - table: junior_m
    where: {size: "19"}
    columns: [outside_diameter]
    printed: "47 on page 93, 48 on page 104"
    basis: inferred
    reason:
      en: The type's own page gives 47 mm, as does the table of type M.
      de: Die Seite der Bauart nennt 47 mm, ebenso die Tabelle der Bauart M.
  - table: displacements
    where: {size: "45"}
    printed: "(no column)"
    basis: inferred
    reason:
      en: Size 45 has no column; sizes 42 and 48 on either side of it have equal figures.
      de: Größe 45 hat keine Spalte; die Nachbargrößen 42 und 48 haben gleiche Werte.
  - table: m
    where: {size: "14"}
    columns: [weight]
    printed: "0.1"
    basis: inferred
    reason: &m14_weight
      en: The sleeve of 0.03 kg and two hubs of 0.07 kg add up to 0.17 kg.
      de: Die Hülse mit 0,03 kg und zwei Naben mit je 0,07 kg ergeben 0,17 kg.
  - table: carbon
    where: {size: "14"}
    columns: [weight]
    printed: "0.1"
    basis: inferred
    reason: *m14_weight
  - table: as
    where: {size: "125"}
    printed: "(row one column to the left)"
    basis: inferred
    reason: &as125_row
      en: The row has slid by one column. Put back, L = 2 · 140 + 10 = 290 mm, as for type I-125.
      de: Die Zeile ist um eine Spalte verrutscht. Zurückgesetzt gilt L = 2 · 140 + 10 = 290 mm wie bei Bauart I-125.
  - table: as_hubs
    where: {size: "125"}
    printed: "(row one column to the left)"
    basis: inferred
    reason: *as125_row
  - table: sd_hubs
    where: {size: "125", hub: "1.0"}
    columns: [hub_weight]
    printed: "9.44"
    basis: inferred
    reason:
      en: Pages 94 and 96 give 19.44 kg for the same hub.
      de: Die Seiten 94 und 96 nennen für dieselbe Nabe 19,44 kg.
  - table: sd_long_hub
    printed: "48, 50, 114 (a line without a size)"
    basis: inferred
    reason:
      en: The line continues size 45 with a longer driving hub, since L = 50 + 4 + 60 = 114 mm.
      de: Die Zeile setzt Größe 45 mit längerer Antriebsnabe fort, denn L = 50 + 4 + 60 = 114 mm.
  - table: zr
    where: {size: "28"}
    columns: [tube_bore, tube_diameter]
    printed: "30, 26"
    basis: inferred
    reason:
      en: The tube's bore exceeds its outside diameter, so neither figure is used.
      de: Der Innendurchmesser des Rohres übersteigt den Außendurchmesser; keiner der Werte wird verwendet.
  - table: zr
    columns: [max_gap]
    printed: "length up to 2000 mm"
    basis: inferred
    reason:
      en: The 2000 mm are read as the overall length, which is the lower reading; both hubs are subtracted.
      de: Die 2000 mm gelten vorsichtig als Gesamtlänge; beide Naben sind abgezogen.
  - table: temperatures
    where: {element: PA-CF}
    columns: [t_max]
    printed: "standard +100, special +120"
    basis: inferred
    reason:
      en: The special range is that of the carbon-fibre sleeve, for which page 15 gives factors up to +120 °C.
      de: Der Sonderbereich ist der der Kohlefaserhülse, für die Seite 15 Faktoren bis +120 °C nennt.
  - table: sleeves
    where: {type: GT}
    printed: "split CFK sleeve"
    basis: inferred
    reason:
      en: The carbon-fibre sleeve shares its torques with type M...C, so the factors of PA-CF apply.
      de: Die Kohlefaserhülse hat die Drehmomente der Bauart M...C; daher gelten die Faktoren von PA-CF.
  - table: hub_metals
    where: {size: "65", hub_material: sintered}
    columns: [hub_metal]
    printed: "sintered steel 14 - 65, C45 65 - 125"
    basis: inferred
    reason:
      en: Size 65 is listed under both materials; sintered steel has the lower permissible keyway pressure.
      de: Größe 65 steht bei beiden Werkstoffen; Sinterstahl hat die kleinere zulässige Flächenpressung.
  - table: splines
    printed: "PA-S 3/8"
    basis: inferred
    reason:
      en: 21 teeth at 16/32 DP make 1 3/8 in. The size labels have slipped, so the profiles of all three sizes are listed together.
      de: 21 Zähne bei 16/32 DP ergeben 1 3/8 Zoll. Die Größenangaben sind verrutscht; die Profile aller drei Größen stehen daher zusammen.
