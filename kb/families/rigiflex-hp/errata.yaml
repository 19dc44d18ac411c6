errata:
  - table: type_l_stiffness
    printed: every figure one row too low
    basis: inferred
    reason:
      en: A heading fell into the row of size 158. Type C on page 200 confirms the figures of laminae set and spacer.
      de: Eine Überschrift ist in die Zeile der Größe 158 geraten. Bauart C auf Seite 200 bestätigt die Werte für Lamellenpaket und Zwischenstück.
  - table: type_c
    columns: [outside_diameter, tube_diameter, laminae_width, min_gap]
    printed: headings one column to the right of their figures
    basis: inferred
    reason:
      en: The first figure after the torques is the bore; the dimensions follow in the order of their headings.
      de: Der erste Wert nach den Drehmomenten ist die Bohrung; die Maße folgen in der Reihenfolge ihrer Überschriften.
  - table: type_l
    columns: [outside_diameter, tube_diameter, laminae_width, min_gap]
    printed: headings one column to the right of their figures
    basis: inferred
    reason:
      en: The first figure after the torques is the bore; the dimensions follow in the order of their headings.
      de: Der erste Wert nach den Drehmomenten ist die Bohrung; die Maße folgen in der Reihenfolge ihrer Überschriften.
