errata:
  - table: large_friction
    where: {size: "61"}
    columns: [friction_torques]
    printed: "1039 … 2187 Nm, Ø40 to Ø85"
    basis: inferred
    reason:
      en: "The row ends beyond the largest bore. From Ø38 to Ø80 every figure is 27.33 Nm per mm of bore."
      de: "Die Zeile endet jenseits der größten Bohrung. Von Ø38 bis Ø80 beträgt jeder Wert 27,33 Nm je mm Bohrung."
  - table: ring_hubs
    where: {size: "16"}
    columns: [n_max]
    printed: "31,150 among the displacements"
    basis: inferred
    reason:
      en: "The row has slipped into the header. Read in order, its torques and stiffness agree with page 172, and 31150 rpm is the 75 m/s of the other sizes."
      de: "Die Zeile ist in den Tabellenkopf gerutscht. Der Reihe nach gelesen stimmen Drehmomente und Steife mit Seite 172 überein, und 31150 1/min sind die 75 m/s der übrigen Größen."
  - table: ring_friction_h6
    where: {size: "51"}
    columns: [friction_torques]
    printed: "Ø28 to Ø65"
    basis: inferred
    reason:
      en: "The row stops short of the largest bore. From Ø30 to Ø70 it ends there and dips at Ø42 and Ø50, as size 43 does."
      de: "Die Zeile endet vor der größten Bohrung. Von Ø30 bis Ø70 endet sie dort und fällt wie Größe 43 bei Ø42 und Ø50 ab."
  - table: ring_friction_k6
    where: {size: "51"}
    columns: [friction_torques_k6]
    printed: "Ø28 to Ø65"
    basis: inferred
    reason:
      en: "The row stops short of the largest bore. From Ø30 to Ø70 it ends there and dips at Ø42 and Ø50, as size 43 does."
      de: "Die Zeile endet vor der größten Bohrung. Von Ø30 bis Ø70 endet sie dort und fällt wie Größe 43 bei Ø42 und Ø50 ab."
  - table: zr_dimensions
    where: {size: "16"}
    columns: [min_gap, max_gap]
    printed: "Min., Max."
    basis: inferred
    reason:
      en: "Column headings have replaced the figures, which are therefore unknown."
      de: "Spaltenüberschriften haben die Werte verdrängt; sie sind daher unbekannt."
