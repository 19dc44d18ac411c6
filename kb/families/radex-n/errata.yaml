errata:
  - table: ratings
    where: {size: ["90", "105", "115", "138", "158", "168", "188", "208", "248", "288", "338"]}
    columns: [T_KN, T_Kmax, T_KW]
    printed: cells one column out of place
    basis: inferred
    reason:
      en: The figures are taken in their printed order; T_Kmax = 2 · T_KN and T_KW = 0.5 · T_KN confirm each row.
      de: Die Werte gelten in der gedruckten Reihenfolge; T_Kmax = 2 · T_KN und T_KW = 0,5 · T_KN bestätigen jede Zeile.
  - table: ratings
    columns: [laminae_holes]
    printed: labels beside the wrong rows
    basis: inferred
    reason:
      en: The number of holes follows the size groups at the top of the same page.
      de: Die Lochzahl folgt den Größengruppen oben auf derselben Seite.
  - table: single_displacements
    where: {size: "288"}
    columns: [axial_plus, axial_minus]
    printed: "2.40"
    basis: inferred
    reason:
      en: One laminae set takes half the travel of two, and pages 186 and 192 give 4.5 mm for two.
      de: Ein Lamellenpaket nimmt den halben Weg von zweien auf, und die Seiten 186 und 192 nennen für zwei 4,5 mm.
  - table: nana_3
    where: {size: "85"}
    columns: [axial_plus, axial_minus]
    printed: 2.3 here, 2.6 on page 186
    basis: inferred
    reason:
      en: The two pages disagree, so the lower figure applies to this type.
      de: Die beiden Seiten widersprechen sich, daher gilt für diese Bauart der kleinere Wert.
  - table: radial_nnz
    where: {size: ["20", "25", "35", "38", "42", "50"]}
    columns: [radial_limit]
    printed: under the heading NANA 2
    basis: inferred
    reason:
      en: NANA 2 starts at size 60. The figures equal (E9 − E1) · tan 1°, so they belong to NNZ.
      de: NANA 2 beginnt bei Größe 60. Die Werte entsprechen (E9 − E1) · tan 1° und gehören daher zu NNZ.
  - table: radial_nnz
    where: {size: ["60", "70"]}
    columns: [radial_limit]
    printed: 0.8 and 1.0, under the heading NANA 2
    basis: inferred
    reason:
      en: Those figures need the longer spacer of NANA 2. For NNZ, (E9 − E1) · tan 1° gives 0.4 mm.
      de: Diese Werte setzen das längere Zwischenstück der NANA 2 voraus. Für NNZ ergibt (E9 − E1) · tan 1° 0,4 mm.
  - table: radial_nana_1
    where: {type: [NENA 1, NENE]}
    columns: [radial_limit]
    printed: for NANA 1 only
    basis: inferred
    reason:
      en: These types are NANA 1 with one or both hubs turned inwards, since E2 − E4 = E4 − E5 in every size.
      de: Diese Bauarten sind NANA 1 mit einer oder beiden Naben nach innen, denn in jeder Größe gilt E2 − E4 = E4 − E5.
  - table: radial_nana_2
    where: {type: NENA 2}
    columns: [radial_limit]
    printed: for NANA 2 only
    basis: inferred
    reason:
      en: This type is NANA 2 with one hub turned inwards, since E3 − E6 = E2 − E4 in every size.
      de: Diese Bauart ist NANA 2 mit einer Nabe nach innen, denn in jeder Größe gilt E3 − E6 = E2 − E4.
  - table: double_displacements
    where: {type: [NANA 4, NNW, NENA 1, NENA 2, NENE]}
    printed: for NANA 1, NANA 2 and NNZ only
    basis: inferred
    reason:
      en: These types have the same two laminae sets, which alone take the axial and angular displacement.
      de: Diese Bauarten haben dieselben zwei Lamellenpakete, die allein die Axial- und Winkelverlagerung aufnehmen.
  - table: customised
    where: {size: ["336", "338"]}
    columns: [length_without_gap]
    printed: hub length 300
    basis: inferred
    reason:
      en: Pages 188 and 192 give 330 mm, and 2 · 330 + 58 is the printed overall length of 718 mm.
      de: Die Seiten 188 und 192 nennen 330 mm, und 2 · 330 + 58 ergibt die gedruckte Gesamtlänge von 718 mm.
  - table: speeds
    where: {type: NANA 4 CFK}
    columns: [n_max]
    printed: for the steel types only
    basis: inferred
    reason:
      en: Page 191 gives no highest speed. That of the same size in steel is an upper bound; above 1500 rpm KTR decides.
      de: Seite 191 nennt keine Höchstdrehzahl. Die der gleichen Größe in Stahl ist eine Obergrenze; über 1500 1/min entscheidet KTR.
