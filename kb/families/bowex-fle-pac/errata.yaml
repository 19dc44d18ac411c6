errata:
  - table: dimensions
    where: {size: "80..T 125"}
    columns: [flywheels, smallest_flywheel]
    printed: "10\", 11 1/2\""
    basis: inferred
    reason:
      en: "The column for 14\" is lost. Size 80 has three flange weights; sizes 100 and 125 are read as for FLE-PA."
      de: "Die Spalte für 14\" fehlt. Größe 80 hat drei Flanschgewichte; die Größen 100 und 125 werden wie bei FLE-PA gelesen."

  - table: ratings
    where: {size: ["125", T 125]}
    columns: [lightest_flange_inertia, driver_side_inertia, weight]
    printed: "2.09 / 9.85 kg, 0.0606 / 0.1828 kg·m²"
    basis: inferred
    reason:
      en: "These repeat the weights of FLE-PA and the inertias of size 100, so the flange data are unknown."
      de: "Dies wiederholt die Gewichte von FLE-PA und die Trägheitsmomente der Größe 100; die Flanschdaten sind daher unbekannt."

  - table: splines
    columns: [spline_hubs]
    basis: inferred
    reason:
      en: "The rows are matched by hub code with the table on page 107. Profiles on whose size the two tables disagree are left out."
      de: "Die Zeilen sind über den Nabencode mit der Tabelle auf Seite 107 abgeglichen. Profile, bei deren Größe sich beide Tabellen widersprechen, entfallen."
