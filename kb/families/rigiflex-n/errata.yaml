errata:
  - table: ratings
    where: {size: "218"}
    columns: [T_KW]
    printed: "21500"
    basis: inferred
    reason:
      en: T_KW is half of T_KN in every other size, and half of 42500 Nm is the lower reading.
      de: T_KW ist in jeder anderen Größe die Hälfte von T_KN, und die Hälfte von 42500 Nm ist der kleinere Wert.
  - table: ratings
    columns: [laminae_holes]
    printed: labels in the middle of their groups
    basis: inferred
    reason:
      en: The number of holes follows the size groups at the top of the same page.
      de: Die Lochzahl folgt den Größengruppen oben auf derselben Seite.
  - table: combined_displacement
    where: {size: "346"}
    columns: [axial_by_angle]
    printed: 6.75 at 0°
    basis: inferred
    reason:
      en: The table of displacements on the same page gives 6.7 mm, the lower reading.
      de: Die Verlagerungstabelle auf derselben Seite nennt 6,7 mm, den kleineren Wert.
  - table: type_a_gaps
    where: {size: "120"}
    columns: [standard_gaps]
    printed: 140 mm in the tables of displacement and stiffness only
    basis: inferred
    reason:
      en: The tables of dimensions and weights do not list 140 mm, so that gap counts as on request.
      de: Die Maß- und die Gewichtstabelle führen 140 mm nicht auf, daher gilt dieses Abstandsmaß als auf Anfrage.
  - table: type_a_j
    columns: [standard_gaps]
    printed: cells out of line with their headings
    basis: inferred
    reason:
      en: Each cell states its own gap, so the printed numbers are taken whatever their column.
      de: Jede Zelle nennt ihr Abstandsmaß selbst, daher gelten die gedruckten Zahlen unabhängig von der Spalte.
  - table: type_a_h
    columns: [standard_gaps]
    printed: 100, 140, 180 and 250 once each, in merged cells
    basis: inferred
    reason:
      en: The cells are read as 140, 180 and 250 mm for every size, and 100 mm down to the dash at size 86.
      de: Die Zellen werden als 140, 180 und 250 mm für alle Größen gelesen, 100 mm bis zum Strich bei Größe 86.
