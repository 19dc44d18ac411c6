errata:
  - table: method
    columns: [sizing]
    printed: "footnotes refer to page 14 (DIN 740)"
    basis: inferred
    reason:
      en: GEARex is listed, and has a temperature factor, only under the operating-factor method on pages 18 and 19.
      de: GEARex ist nur bei der Auslegung nach Betriebsfaktoren auf den Seiten 18 und 19 aufgeführt und hat nur dort einen Temperaturfaktor.
  - table: cover_a
    where: {size: "50"}
    columns: [length]
    printed: "388"
    basis: inferred
    reason:
      en: Two hubs of 150 mm and the gap of 8 mm make 308 mm, as for FA 50.
      de: Zwei Naben von 150 mm und der Abstand von 8 mm ergeben 308 mm wie bei FA 50.
  - table: sd_ratings
    printed: "(one column, no material)"
    basis: inferred
    reason:
      en: The torques are as printed. They equal the 42CrMo4 column of page 108, so that is taken as the material.
      de: Die Drehmomente gelten wie gedruckt. Sie gleichen der Spalte 42CrMo4 auf Seite 108, woraus der Werkstoff folgt.
  - table: axial
    printed: "± 1.0 at size 25, ± 1.5 at 55, ± 2.0 at 90, ± 2.5 at 140"
    basis: inferred
    reason:
      en: The spans of the merged cells are lost. Stepping up only at a labelled size is the lower reading.
      de: Die Bereiche der verbundenen Zellen fehlen. Der Wert steigt vorsichtig erst bei der beschrifteten Größe.
  - table: angular
    printed: "0.5° each hub, at size 60"
    basis: inferred
    reason:
      en: The merged cell covers every size. Two toothed hubs allow 1° between the shafts, one allows 0.5°.
      de: Die verbundene Zelle gilt für alle Größen. Zwei verzahnte Naben erlauben 1° zwischen den Wellen, eine erlaubt 0,5°.
  - table: single_joint
    printed: "(one table for all types)"
    basis: inferred
    reason:
      en: FR and DR have one toothed hub instead of two, so they take no radial offset and half the axial travel.
      de: FR und DR haben nur eine verzahnte Nabe; sie nehmen keinen Radialversatz und den halben Axialweg auf.
  - table: brake_disks
    columns: [brake_speeds]
    printed: "(disk and speed beside a coupling size)"
    basis: inferred
    reason:
      en: By its footnote the speed belongs to the disk, not to the coupling size on that line. Ø810 has no speed.
      de: Laut Fußnote gehört die Drehzahl zur Scheibe, nicht zur Kupplungsgröße derselben Zeile. Für Ø810 fehlt sie.
  - table: single
    columns: [gap]
    printed: "(not printed)"
    basis: inferred
    reason:
      en: The gap is the overall length less both hub lengths.
      de: Der Abstand ist die Gesamtlänge abzüglich beider Nabenlängen.
  - table: flange_hubs
    where: {type: FR}
    columns: [min_bore]
    printed: "(not printed on page 118)"
    basis: inferred
    reason:
      en: The toothed hub has the dimensions of type FA, so its pilot bore is taken from there.
      de: Die verzahnte Nabe hat die Maße der Bauart FA; ihre Vorbohrung ist von dort übernommen.
  - table: cover_hubs
    where: {type: DR}
    columns: [min_bore]
    printed: "(not printed on page 118)"
    basis: inferred
    reason:
      en: The toothed hub has the dimensions of type DA, so its pilot bore is taken from there.
      de: Die verzahnte Nabe hat die Maße der Bauart DA; ihre Vorbohrung ist von dort übernommen.
