errata:
  - table: [small_ratings, large_ratings, large_92_ratings]
    columns: [T_Kmax]
    printed: "on page 128 beside the wrong size and hardness, or lost"
    basis: inferred
    reason:
      en: "The labels of the data table have slipped against its figures. Each of its rows from size 7 up gives twice T_KN, as does page 146."
      de: "Die Beschriftung der Datentabelle ist gegen die Werte verrutscht. Jede ihrer Zeilen ab Größe 7 nennt das Doppelte von T_KN, ebenso Seite 146."

  - table: small_ratings
    where: {size: "8", element: 80 ShA}
    columns: [T_KN, T_Kmax]
    printed: "0.7 and 1.4 on page 128"
    basis: inferred
    reason:
      en: "Page 136 gives 0.5 Nm; the lower figure is used."
      de: "Seite 136 nennt 0,5 Nm; es gilt der kleinere Wert."

  - table: other_ratings
    where: {size: ["19", "28..48"], element: 57 ShD}
    columns: [T_KN, T_Kmax]
    printed: "beside the wrong size or hardness"
    basis: inferred
    reason:
      en: "The row between 98 ShA and 64 ShD can only be 57 ShD, which page 127 lists for these sizes."
      de: "Die Zeile zwischen 98 ShA und 64 ShD kann nur 57 ShD sein, den Seite 127 für diese Größen führt."

  - table: other_ratings
    where: {size: "24", element: 57 ShD}
    columns: [T_KN, T_Kmax]
    printed: "lost"
    basis: inferred
    reason:
      en: "The row is lost and no other table rates this spider."
      de: "Die Zeile ist verloren, und keine andere Tabelle nennt diesen Zahnkranz."

  - table: large_92_ratings
    columns: [on_request]
    printed: "265 and 310 Nm"
    basis: inferred
    reason:
      en: "Page 127 ends 92 ShA at size 38 and no displacements are given beyond it, so KTR must confirm these two."
      de: "Seite 127 führt 92 ShA nur bis Größe 38, und Verlagerungswerte fehlen darüber; KTR muss beide bestätigen."

  - table: stiffness
    where: {size: ["12", "24..48"], element: 92 ShA}
    columns: [static_stiffness, stiffness, radial_stiffness]
    printed: "lost"
    basis: older_edition
    reason:
      en: "The row comes from the older German edition."
      de: "Die Zeile stammt aus der älteren deutschen Ausgabe."

  - table: stiffness
    where: {size: ["9", "12", "19", "24"], element: 64 ShD}
    columns: [static_stiffness, stiffness, radial_stiffness]
    printed: "lost"
    basis: older_edition
    reason:
      en: "The row comes from the older German edition."
      de: "Die Zeile stammt aus der älteren deutschen Ausgabe."

  - table: stiffness
    where: {size: "24..48", element: 72 ShD}
    columns: [static_stiffness, stiffness, radial_stiffness]
    printed: "lost"
    basis: older_edition
    reason:
      en: "The row comes from the older US edition."
      de: "Die Zeile stammt aus der älteren US-Ausgabe."

  - table: joint_stiffness
    where: {size: ["12", "24..48"], element: 92 ShA}
    columns: [spider_static_stiffness, spider_stiffness, spider_radial_stiffness]
    printed: "lost"
    basis: older_edition
    reason:
      en: "The row comes from the older German edition."
      de: "Die Zeile stammt aus der älteren deutschen Ausgabe."

  - table: joint_stiffness
    where: {size: ["9", "12", "19", "24"], element: 64 ShD}
    columns: [spider_static_stiffness, spider_stiffness, spider_radial_stiffness]
    printed: "lost"
    basis: older_edition
    reason:
      en: "The row comes from the older German edition."
      de: "Die Zeile stammt aus der älteren deutschen Ausgabe."

  - table: joint_stiffness
    where: {size: "24..48", element: 72 ShD}
    columns: [spider_static_stiffness, spider_stiffness, spider_radial_stiffness]
    printed: "lost"
    basis: older_edition
    reason:
      en: "The row comes from the older US edition."
      de: "Die Zeile stammt aus der älteren US-Ausgabe."

  - table: stiffness
    where: {size: "7..90"}
    columns: [static_stiffness, stiffness, radial_stiffness]
    printed: "beside the wrong size and hardness, or lost"
    basis: inferred
    reason:
      en: "Each row is identified by the torque beside it."
      de: "Jede Zeile ist über das danebenstehende Drehmoment zugeordnet."

  - table: joint_stiffness
    where: {size: "7..90"}
    columns: [spider_static_stiffness, spider_stiffness, spider_radial_stiffness]
    printed: "beside the wrong size and hardness, or lost"
    basis: inferred
    reason:
      en: "Each row is identified by the torque beside it."
      de: "Jede Zeile ist über das danebenstehende Drehmoment zugeordnet."

  - table: temperature_factors
    where: {element: 52 ShD}
    columns: [temperature_factors]
    printed: "1.0 at -50 °C"
    basis: inferred
    reason:
      en: "The permanent range on page 127 ends at -40 °C, so the colder factor is not used."
      de: "Der Dauertemperaturbereich auf Seite 127 endet bei -40 °C; der kältere Faktor wird nicht verwendet."

  - table: displacements
    where: {size: "48..75", element: 72 ShD}
    columns: [radial_limit, angular_limit]
    printed: "under the next size"
    basis: inferred
    reason:
      en: "The size labels stand one row early: a size never starts with its hardest spider."
      de: "Die Größenangaben stehen eine Zeile zu früh: Keine Größe beginnt mit dem härtesten Zahnkranz."

  - table: dkm_displacements
    where: {size: "48..55", element: 72 ShD}
    columns: [radial_limit, angular_limit]
    printed: "under the next size"
    basis: inferred
    reason:
      en: "The size labels stand one row early: a size never starts with its hardest spider."
      de: "Die Größenangaben stehen eine Zeile zu früh: Keine Größe beginnt mit dem härtesten Zahnkranz."

  - table: axial_displacements
    where: {size: "5"}
    columns: [axial_plus]
    printed: "lost"
    basis: older_edition
    reason:
      en: "The older German edition gives +0.4 mm beside the same negative limit."
      de: "Die ältere deutsche Ausgabe nennt +0,4 mm neben demselben negativen Grenzwert."

  - table: dkm_axial_displacements
    where: {size: "5"}
    columns: [axial_plus]
    printed: "lost"
    basis: older_edition
    reason:
      en: "The older German edition gives +0.4 mm beside the same negative limit."
      de: "Die ältere deutsche Ausgabe nennt +0,4 mm neben demselben negativen Grenzwert."

  - table: axial_displacements
    where: {size: "90"}
    columns: [axial_minus]
    printed: "lost"
    basis: older_edition
    reason:
      en: "The older US edition gives -0.059 in beside the same positive limit."
      de: "Die ältere US-Ausgabe nennt -0,059 in neben demselben positiven Grenzwert."

  - table: shaft_angles
    where: {element: 64 ShD}
    columns: [angular_limit]
    printed: "for 98 ShA only"
    basis: inferred
    reason:
      en: "The same spider allows 0.8° in every other type."
      de: "Derselbe Zahnkranz erlaubt in jeder anderen Bauart 0,8°."

  - table: setscrew_speeds
    where: {hub: "1.2"}
    columns: [n_max]
    printed: "for hubs 1.0 and 1.1 only"
    basis: inferred
    reason:
      en: "Hub 1.2 is hub 1.1 without its setscrew."
      de: "Nabe 1.2 ist die Nabe 1.1 ohne Feststellschraube."

  - table: compact_speeds
    where: {size: ["8", "13", "16"]}
    columns: [n_max]
    printed: "under hubs 2.0 and 2.5"
    basis: inferred
    reason:
      en: "These sizes have no such hub; their only clamping hub is 2.8 or 2.9."
      de: "Diese Größen haben keine solche Nabe; ihre einzige Klemmnabe ist 2.8 oder 2.9."

  - table: light_speeds
    where: {size: "13"}
    columns: [n_max]
    printed: "under hub 1.0"
    basis: inferred
    reason:
      en: "Size 13 has no hub 1.0, and 38200 rpm is the 50 m/s of every other light hub."
      de: "Größe 13 hat keine Nabe 1.0, und 38200 1/min entsprechen den 50 m/s aller anderen light-Naben."

  - table: dkm_speeds
    where: {size: "9"}
    columns: [n_max]
    printed: "22900, with 28600 one row above"
    basis: inferred
    reason:
      en: "The DKM speeds of the small sizes have slipped; the lower reading is used."
      de: "Die DKM-Drehzahlen der kleinen Größen sind verrutscht; es gilt der kleinere Wert."

  - table: standard_hub_masses
    where: {hub: ["1.1", "1.2", "2.0", "2.1", "2.5", "2.6"]}
    columns: [hub_weight, hub_inertia]
    printed: "for hub 1.0 only"
    basis: inferred
    reason:
      en: "These hubs have the material and the main dimensions of hub 1.0."
      de: "Diese Naben haben Werkstoff und Hauptabmessungen der Nabe 1.0."

  - table: compact_dimensions
    where: {size: "19"}
    columns: [swing_diameter]
    printed: "45.5, and 47 for the Ø24 bore"
    basis: policy
    reason:
      en: "The larger figure is used for every bore."
      de: "Der größere Wert gilt für jede Bohrung."

  - table: friction_2_5
    where: {size: "28"}
    columns: [friction_torques]
    printed: "Ø11-35"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø14-38: only so does it rise smoothly and end on the largest bore."
      de: "Die Zeile ist verrutscht und gehört zu Ø14-38: nur so steigt sie stetig und endet bei der größten Bohrung."

  - table: friction_2_5
    where: {size: "38"}
    columns: [friction_torques]
    printed: "Ø14-42"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø15-45: only so does it rise smoothly and end on the largest bore."
      de: "Die Zeile ist verrutscht und gehört zu Ø15-45: nur so steigt sie stetig und endet bei der größten Bohrung."

  - table: friction_2_5
    where: {size: "42"}
    columns: [friction_torques]
    printed: "Ø18-48"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø19-50: only so does it rise smoothly and end on the largest bore."
      de: "Die Zeile ist verrutscht und gehört zu Ø19-50: nur so steigt sie stetig und endet bei der größten Bohrung."

  - table: friction_2_5
    where: {size: "48"}
    columns: [friction_torques]
    printed: "Ø24-50"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø25-55: only so does it rise smoothly and end on the largest bore."
      de: "Die Zeile ist verrutscht und gehört zu Ø25-55: nur so steigt sie stetig und endet bei der größten Bohrung."

  - table: friction_2_5
    where: {size: "90"}
    columns: [friction_torques]
    printed: "Ø40-85"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø42-90: only so does it rise smoothly and end on the largest bore."
      de: "Die Zeile ist verrutscht und gehört zu Ø42-90: nur so steigt sie stetig und endet bei der größten Bohrung."

  - table: friction_2_5
    where: {size: "55"}
    columns: [friction_torques]
    printed: "Ø25-55"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø32-70: only so does it rise smoothly. The last figure lies beyond the largest bore and is dropped."
      de: "Die Zeile ist verrutscht und gehört zu Ø32-70: nur so steigt sie stetig. Der letzte Wert liegt über der größten Bohrung und entfällt."

  - table: friction_2_5
    where: {size: "65"}
    columns: [friction_torques]
    printed: "Ø32-70"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø35-75: only so does it rise smoothly. The last figure lies beyond the largest bore and is dropped."
      de: "Die Zeile ist verrutscht und gehört zu Ø35-75: nur so steigt sie stetig. Der letzte Wert liegt über der größten Bohrung und entfällt."

  - table: friction_2_5
    where: {size: "75"}
    columns: [friction_torques]
    printed: "Ø40-80"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø42-85: only so does it rise smoothly. The last figure lies beyond the largest bore and is dropped."
      de: "Die Zeile ist verrutscht und gehört zu Ø42-85: nur so steigt sie stetig. Der letzte Wert liegt über der größten Bohrung und entfällt."

  - table: friction_2_8
    where: {size: "38"}
    columns: [friction_torques]
    printed: "Ø14-42"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø15-45: only so is it a constant 9.88 Nm per mm of bore."
      de: "Die Zeile ist verrutscht und gehört zu Ø15-45: nur so ergeben sich konstant 9,88 Nm je mm Bohrung."

  - table: friction_light
    where: {size: "38"}
    columns: [friction_torques_k6, friction_torques]
    printed: "Ø15-40"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø20-48: the example on page 24 gives 656 Nm at Ø30, and the row then ends on the largest bore."
      de: "Die Zeile ist verrutscht und gehört zu Ø20-48: das Beispiel auf Seite 24 nennt 656 Nm bei Ø30, und die Zeile endet so bei der größten Bohrung."

  - table: friction_light
    where: {size: "24"}
    columns: [friction_torques_k6, friction_torques]
    printed: "Ø11-28"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø14-30: RADEX-NC 21 has the same figures at these bores. The last one may be meant for Ø32."
      de: "Die Zeile ist verrutscht und gehört zu Ø14-30: RADEX-NC 21 hat bei diesen Bohrungen dieselben Werte. Der letzte kann für Ø32 gemeint sein."

  - table: friction_light
    where: {size: "28"}
    columns: [friction_torques_k6, friction_torques]
    printed: "from Ø14"
    basis: inferred
    reason:
      en: "The row ends far short of the largest bore. It is set two columns on, and only its lowest figure counts."
      de: "Die Zeile endet weit vor der größten Bohrung. Sie ist um zwei Spalten versetzt, und nur ihr kleinster Wert zählt."

  - table: friction_steel
    where: {size: "42"}
    columns: [friction_torques_k6, friction_torques]
    printed: "Ø24-48"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø25-50: it then ends at the largest listed bore, and the h6 figures end before Ø55, where the fit changes."
      de: "Die Zeile ist verrutscht und gehört zu Ø25-50: sie endet so bei der größten gelisteten Bohrung, und die h6-Werte enden vor Ø55, wo die Passung wechselt."

  - table: friction_steel
    where: {size: "48"}
    columns: [friction_torques_k6, friction_torques]
    printed: "Ø25-48"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø30-55: it then ends at the largest listed bore, and the h6 figures end before Ø55, where the fit changes."
      de: "Die Zeile ist verrutscht und gehört zu Ø30-55: sie endet so bei der größten gelisteten Bohrung, und die h6-Werte enden vor Ø55, wo die Passung wechselt."

  - table: friction_steel
    where: {size: "55"}
    columns: [friction_torques_k6, friction_torques]
    printed: "Ø32-65"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø35-70: it then ends at the largest listed bore, and the h6 figures end before Ø55, where the fit changes."
      de: "Die Zeile ist verrutscht und gehört zu Ø35-70: sie endet so bei der größten gelisteten Bohrung, und die h6-Werte enden vor Ø55, wo die Passung wechselt."

  - table: friction_steel
    where: {size: "65"}
    columns: [friction_torques_k6]
    printed: "eight figures, Ø40-65"
    basis: inferred
    reason:
      en: "The figure for Ø50 is lost. The older US edition has the same row with 1827 Nm there; the last four belong to Ø55-70."
      de: "Der Wert für Ø50 fehlt. Die ältere US-Ausgabe hat dieselbe Zeile mit 1827 Nm an dieser Stelle; die letzten vier gehören zu Ø55-70."

  - table: friction_p
    where: {size: "19..28"}
    columns: [friction_torques_k6, friction_torques]
    printed: "no column Ø16"
    basis: inferred
    reason:
      en: "The heading has lost Ø16, so every later figure belongs one bore lower; as printed the rows overrun the largest bore."
      de: "In der Kopfzeile fehlt Ø16, jeder spätere Wert gehört also zur nächstkleineren Bohrung; wie gedruckt reichen die Zeilen über die größte Bohrung hinaus."

  - table: friction_p
    where: {size: "42"}
    columns: [friction_torques_k6, friction_torques]
    printed: "Ø24-48 for k6"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø25-50: it then follows the pattern of hub 6.0 steel."
      de: "Die Zeile ist verrutscht und gehört zu Ø25-50: sie folgt so dem Verlauf der Nabe 6.0 Stahl."

  - table: friction_p
    where: {size: "48"}
    columns: [friction_torques_k6, friction_torques]
    printed: "Ø28-50"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø30-55: it then follows the pattern of hub 6.0 steel."
      de: "Die Zeile ist verrutscht und gehört zu Ø30-55: sie folgt so dem Verlauf der Nabe 6.0 Stahl."

  - table: friction_p
    where: {size: "55"}
    columns: [friction_torques_k6, friction_torques]
    printed: "Ø30-60"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø35-70: it then follows the pattern of hub 6.0 steel."
      de: "Die Zeile ist verrutscht und gehört zu Ø35-70: sie folgt so dem Verlauf der Nabe 6.0 Stahl."

  - table: friction_p
    where: {size: "65"}
    columns: [friction_torques_k6, friction_torques]
    printed: "Ø32-55"
    basis: inferred
    reason:
      en: "The row has slipped and belongs to Ø40-70: it then follows the pattern of hub 6.0 steel."
      de: "Die Zeile ist verrutscht und gehört zu Ø40-70: sie folgt so dem Verlauf der Nabe 6.0 Stahl."

  - table: friction_p
    where: {size: "14"}
    columns: [friction_torques_k6]
    printed: "29 at Ø14"
    basis: inferred
    reason:
      en: "The table for DIN 69002 spindles gives 25 Nm at this bore; the lower figure is used."
      de: "Die Tabelle für Spindeln nach DIN 69002 nennt bei dieser Bohrung 25 Nm; es gilt der kleinere Wert."

  - table: friction_p
    where: {size: "19"}
    columns: [friction_torques_k6, friction_torques]
    printed: "104 and 85 at Ø19"
    basis: inferred
    reason:
      en: "The table for DIN 69002 spindles gives 71 Nm at this bore; the lower figure is used."
      de: "Die Tabelle für Spindeln nach DIN 69002 nennt bei dieser Bohrung 71 Nm; es gilt der kleinere Wert."

  - table: friction_hp
    where: {size: "28..65"}
    columns: [friction_torques_k6, friction_torques]
    printed: "up to three columns earlier"
    basis: inferred
    reason:
      en: "The rows are set as far towards the large bores as they can stand, so that no small bore is credited with a figure. Only the lowest figure counts."
      de: "Die Zeilen sind so weit wie möglich zu den großen Bohrungen versetzt, damit keine kleine Bohrung einen Wert erhält. Nur der kleinste Wert zählt."

  - table: hp_axial_displacements
    where: {size: ["28", "42", "55"]}
    columns: [axial_plus, axial_minus]
    printed: "lost"
    basis: inferred
    reason:
      en: "The limits of the next smaller size are used."
      de: "Es gelten die Grenzwerte der nächstkleineren Größe."

  - table: hp_technical_data
    where: {size: ["28", "42", "55"]}
    printed: "without a size, one column early"
    basis: inferred
    reason:
      en: "The pairs of rows follow the sizes of the rating table."
      de: "Die Zeilenpaare folgen den Größen der Drehmomenttabelle."

  - table: hp_temperature_factors
    where: {element: 64 ShD}
    printed: "for 98 ShA only"
    basis: inferred
    reason:
      en: "Both tooth elements are polyurethane, whose 64 ShD row has the same factors from -20 °C up."
      de: "Beide Zahnelemente sind aus Polyurethan, dessen Zeile für 64 ShD ab -20 °C dieselben Faktoren hat."

  - table: hp_hubs
    columns: [hub_inertia]
    printed: "for the whole coupling"
    basis: inferred
    reason:
      en: "Each half is given half of the coupling's inertia."
      de: "Jede Hälfte erhält das halbe Massenträgheitsmoment der Kupplung."

  - table: steel_hubs
    columns: [hub_length, hub_weight, hub_inertia]
    printed: "one column early"
    basis: inferred
    reason:
      en: "l1 and l3 share a cell, which moves the later figures one column left."
      de: "l1 und l3 stehen in einer Zelle; die folgenden Werte rücken dadurch eine Spalte nach links."

  - table: zr3_tubes
    columns: [tube_stiffness]
    printed: "in Nm/rad"
    basis: inferred
    reason:
      en: "The figure holds for one metre of tube; the older German edition gives its unit as Nm²/rad."
      de: "Der Wert gilt für einen Meter Rohr; die ältere deutsche Ausgabe nennt die Einheit Nm²/rad."

  - table: zr2_dimensions
    columns: [tube_stiffness]
    printed: "in Nm/rad"
    basis: inferred
    reason:
      en: "The figure holds for one metre of tube; the older German edition gives its unit as Nm²/rad."
      de: "Der Wert gilt für einen Meter Rohr; die ältere deutsche Ausgabe nennt die Einheit Nm²/rad."
