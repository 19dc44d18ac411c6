errata:
  - table: displacements
    where: {size: ["15", "17", "20", "22", "25", "30", "35"]}
    columns: [radial_by_speed, angular_mm_by_speed]
    printed: "13 values for 14 sizes"
    basis: inferred
    reason:
      en: Each speed row has lost one value. Counting from the left and from the right differs for sizes 15 and 30, which take the lower reading.
      de: In jeder Drehzahlzeile fehlt ein Wert. Die Zählung von links und von rechts weicht bei den Größen 15 und 30 ab; dort gilt die kleinere Lesart.
