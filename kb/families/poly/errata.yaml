errata:
  - table: displacements
    where: {size: ["15", "17", "20", "22", "25", "30", "35"]}
    columns: [radial_by_speed, angular_mm_by_speed]
    printed: "13 values for 14 sizes"
    basis: inferred
    reason:
      en: Each speed row has lost one value. Sizes 8 to 25 are counted from the left and sizes 30 and 35 from the right.
      de: In jeder Drehzahlzeile fehlt ein Wert. Die Größen 8 bis 25 sind von links gezählt, die Größen 30 und 35 von rechts.
