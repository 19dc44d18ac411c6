errata:
  - table: temperature
    where: {element: 84 ShA T-PUR}
    columns: [temperature_factors]
    printed: "no row for T-PUR"
    basis: inferred
    reason:
      en: Pages 28, 67 and 69 give T-PUR from size 200, a footnote NBR. Only NBR has temperature factors, so they serve for both.
      de: Die Seiten 28, 67 und 69 nennen ab Größe 200 T-PUR, eine Fußnote NBR. Temperaturfaktoren gibt es nur für NBR, sie gelten daher für beide.

  - table: sleeves
    where: {size: "85", variant: "3030"}
    printed: "3030 without a size"
    basis: inferred
    reason:
      en: The row has slid sideways. It follows size 85 and is its second sleeve.
      de: Die Zeile ist seitlich verrutscht. Sie folgt auf Größe 85 und nennt deren zweite Buchse.

  - table: sleeves
    where: {size: "90"}
    printed: "3020 without a size"
    basis: inferred
    reason:
      en: The size is lost. The row stands between sizes 85 and 100.
      de: Die Größe fehlt. Die Zeile steht zwischen den Größen 85 und 100.

  - table: brake_dimensions
    where: {size: "42"}
    columns: [length]
    printed: "90"
    basis: inferred
    reason:
      en: Two hubs of 42 mm and a gap of 4 mm make 88 mm, as on pages 67 and 69.
      de: Zwei Naben zu 42 mm und 4 mm Abstand ergeben 88 mm, wie auf den Seiten 67 und 69.

  - table: drums
    where: {size: ["100", "140"]}
    columns: [brake_diameters]
    printed: "Ø500 under sizes 110, 125 and 140"
    basis: inferred
    reason:
      en: The steps of dimension C suggest that the Ø500 row belongs to sizes 100 to 125. Only sizes 110 and 125 fit both readings and keep that drum.
      de: Die Stufung des Maßes C spricht dafür, dass die Zeile Ø500 zu den Größen 100 bis 125 gehört. Nur 110 und 125 passen zu beiden Lesarten und behalten diese Trommel.

  - table: disks
    where: {size: ["100", "110", "180"]}
    columns: [brake_diameters]
    printed: "Ø630 to Ø900 one column further right"
    basis: inferred
    reason:
      en: These rows run into the speed column. One column to the left, dimension N continues that of the smaller disks.
      de: Diese Zeilen reichen bis in die Drehzahlspalte. Eine Spalte weiter links setzt das Maß N das der kleineren Scheiben fort.

  - table: azr_spacers
    where: {size: ["32", "38", "42", "48", "55", "65", "85", "100"]}
    columns: [standard_gaps]
    printed: "shortest length without a size"
    basis: inferred
    reason:
      en: The unlabelled row opens the following size, because the overall length is the spacer length plus two hub lengths.
      de: Die unbeschriftete Zeile gehört zur folgenden Größe, denn die Gesamtlänge ist die Ausbaulänge plus zwei Nabenlängen.

  - table: azr_masses
    where: {size: ["65", "85", "100"]}
    printed: "inertia in the weight column"
    basis: inferred
    reason:
      en: Five rows show the inertia in place of the weight. Those weights are lost.
      de: Fünf Zeilen zeigen das Trägheitsmoment anstelle des Gewichts. Diese Gewichte fehlen.

  - table: azr_flange
    where: {size: ["65", "75", "85", "90", "100"]}
    columns: [hub_length]
    printed: "in some rows that of the size below"
    basis: inferred
    reason:
      en: The hub length is half of the overall length less the spacer length.
      de: Die Nabenlänge ist die Hälfte der Gesamtlänge abzüglich der Ausbaulänge.
