errata:
  - table: ratings
    where: {size: ["48", T 48, T 55, "100", T 100, "125", T 125]}
    columns: [stiffness_by_load]
    basis: inferred
    reason:
      en: "A stray inertia pushes the row to the right. The last four cells are the stiffnesses."
      de: "Ein versprengtes Trägheitsmoment schiebt die Zeile nach rechts. Die letzten vier Zellen sind die Steifigkeiten."

  - table: dimensions
    where: {size: "28"}
    columns: [outside_diameter]
    printed: "Ø105"
    basis: inferred
    reason:
      en: "Size 28 has no table. This is the diameter of its only flange, on page 230."
      de: "Größe 28 hat keine Tabelle. Dies ist der Durchmesser ihres einzigen Flansches auf Seite 230."

  - table: splines
    columns: [spline_hubs]
    basis: inferred
    reason:
      en: "The rows are matched by hub code with the table on page 107. Profiles on whose size the two tables disagree are left out."
      de: "Die Zeilen sind über den Nabencode mit der Tabelle auf Seite 107 abgeglichen. Profile, bei deren Größe sich beide Tabellen widersprechen, entfallen."

  - table: flange_inertias
    where: {size: T 125}
    basis: inferred
    reason:
      en: "The older edition has no size T 125. Its flanges weigh the same as those of size 125, whose inertias are taken."
      de: "Die ältere Ausgabe hat keine Größe T 125. Ihre Flansche wiegen so viel wie die der Größe 125, deren Trägheitsmomente übernommen sind."
