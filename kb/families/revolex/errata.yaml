errata:
  - table: steel_speeds
    where: {size: "95"}
    columns: [n_max]
    printed: "3845"
    basis: inferred
    reason:
      en: Page 79 gives 3825 rpm. The lower figure is used.
      de: Seite 79 nennt 3825 1/min. Es gilt der kleinere Wert.

  - table: steel_speeds
    where: {size: ["520", "590", "650"]}
    columns: [n_max]
    printed: "760, 680 and 610 on page 79"
    basis: inferred
    reason:
      en: Those speeds exceed 60 m/s. The lower figures of page 77 are used.
      de: Diese Drehzahlen überschreiten 60 m/s. Es gelten die kleineren Werte der Seite 77.

  - table: axial
    where: {size: ["95", "150", "305"]}
    printed: "22 values for 21 sizes"
    basis: inferred
    reason:
      en: The values are counted from the left, which is the lower reading for these sizes.
      de: Die Werte sind von links gezählt; das ist für diese Größen die kleinere Lesart.

  - table: steel_bores
    where: {size: ["520", "590", "650"]}
    columns: [max_bore]
    printed: "to customer specification on page 77"
    basis: inferred
    reason:
      en: Page 79 lists bores for these sizes and says that they can be varied. The listed ones are used.
      de: Seite 79 nennt für diese Größen Bohrungen und bezeichnet sie als variabel. Es gelten die genannten.

  - table: steel
    where: {size: "370"}
    columns: [inertia]
    printed: "584.686, but 586.686 for cast iron"
    basis: inferred
    reason:
      en: All other sizes have one inertia for both materials despite unequal weights, so the figure is approximate.
      de: Alle anderen Größen haben trotz ungleicher Gewichte ein Trägheitsmoment für beide Werkstoffe; der Wert ist daher ein Näherungswert.

  - table: clamping_dimensions
    columns: [length]
    printed: "not given"
    basis: inferred
    reason:
      en: The length is the sum of both hub lengths and the gap.
      de: Die Länge ist die Summe beider Nabenlängen und des Abstandsmaßes.

  - table: clamping_torques
    columns: [friction_torques]
    printed: "two tables that differ"
    basis: inferred
    reason:
      en: The two tables pair the same clamping sets with different shafts. Where both list a shaft, the lower torque is used.
      de: Die beiden Tabellen ordnen denselben Spannsätzen verschiedene Wellen zu. Nennen beide eine Welle, gilt das kleinere Drehmoment.
