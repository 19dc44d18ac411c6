errata:
  - table: aluminium_19
    columns: [T_KN]
    printed: "26"
    basis: inferred
    reason:
      en: "Pages 32 and 40 give 21 Nm. 26 Nm belongs to the GS spider."
      de: "Die Seiten 32 und 40 nennen 21 Nm. 26 Nm gehört zum GS-Zahnkranz."
  - table: cast_iron_hubs
    where: {size: "38..55"}
    columns: [min_bore, max_bore]
    printed: "bore ranges without component, sizes 48 and 55 one row early"
    basis: inferred
    reason:
      en: "The ranges belong to components 1, 1a and 1b in turn, as in the older US edition. Component 1a of size 55 is lost and is not offered."
      de: "Die Bereiche gehören der Reihe nach zu den Teilen 1, 1a und 1b, wie in der älteren US-Ausgabe. Teil 1a der Größe 55 fehlt und wird nicht angeboten."
  - table: cast_iron
    where: {size: ["48", "55"]}
    columns: [length]
    printed: "176 and 188"
    basis: inferred
    reason:
      en: "Those are the lengths of the lengthened hubs one size down. L = 2 · L1 + E gives 140 and 160 mm, as on page 40."
      de: "Das sind die Längen der verlängerten Naben der nächstkleineren Größe. L = 2 · L1 + E ergibt 140 und 160 mm wie auf Seite 40."
  - table: diecast_hubs
    where: {hub: "1a"}
    columns: [min_bore, max_bore]
    printed: "a second row without a label"
    basis: inferred
    reason:
      en: "The row holds the bores of the large hub 1a; its hub diameter equals DH."
      de: "Die Zeile nennt die Bohrungen der großen Nabe 1a; ihr Nabendurchmesser ist gleich DH."
  - table: displacement_special
    where: {size: ["28", "42"]}
    columns: [angular_limit]
    printed: "0.50 and 0.55"
    basis: inferred
    reason:
      en: "The row in mm gives only 0.46° and 0.51°. The smaller angle is used, rounded down."
      de: "Die Zeile in mm ergibt nur 0,46° und 0,51°. Es gilt der kleinere Winkel, abgerundet."
  - table: certificates
    where: {size: "75..180"}
    columns: [inspection_certificate]
    printed: "size 120"
    basis: inferred
    reason:
      en: "There is no size 120; the row stands between 110 and 140, so it is size 125."
      de: "Eine Größe 120 gibt es nicht; die Zeile steht zwischen 110 und 140 und meint die Größe 125."
  - table: taper
    where: {size: "75"}
    columns: [sleeve]
    printed: "2517 and a row without a sleeve"
    basis: inferred
    reason:
      en: "The second row is what remains of an optional sleeve 3020. Only 2517 is offered."
      de: "Die zweite Zeile ist der Rest einer wahlweisen Buchse 3020. Angeboten wird nur 2517."
  - table: ring_hubs
    where: {size: "48"}
    columns: [friction_torques_k6]
    printed: "616 at Ø28, 704 at Ø30, nothing at Ø32"
    basis: inferred
    reason:
      en: "The older US edition has them at Ø30 and Ø32, which is also the lower reading."
      de: "Die ältere US-Ausgabe nennt sie bei Ø30 und Ø32; das ist zugleich die niedrigere Lesart."
  - table: ring_bores
    where: {size: ["42", "48", "55"]}
    columns: [friction_torques]
    printed: "rows one or two bores too far left"
    basis: inferred
    reason:
      en: "The h6 rows start at the same bore as the k6 rows of page 43 and end at Ø50."
      de: "Die h6-Zeilen beginnen bei derselben Bohrung wie die k6-Zeilen auf Seite 43 und enden bei Ø50."
  - table: clamping_keyless
    where: {size: "90"}
    columns: [friction_torques]
    printed: "5220 at Ø45, and 6660 past the last bore"
    basis: inferred
    reason:
      en: "The row stands one column too far right. From Ø42 to Ø90 it rises by a steady 30 Nm per mm."
      de: "Die Zeile steht eine Spalte zu weit rechts. Von Ø42 bis Ø90 steigt sie gleichmäßig um 30 Nm je mm."
  - table: clamping_set_hubs
    where: {size: "90..180"}
    columns: [max_bore, friction_torques]
    printed: "rows one or two columns too far left"
    basis: inferred
    reason:
      en: "The rows were realigned by their outside diameter DH."
      de: "Die Zeilen wurden nach ihrem Außendurchmesser DH ausgerichtet."
  - table: spacer
    where: {size: "24..90"}
    columns: [standard_gaps]
    printed: "short gaps under the previous size, 100 for sizes 65 to 90, size 90 twice"
    basis: inferred
    reason:
      en: "Each gap follows from DBSE = L - 2 · L1."
      de: "Jeder Wellenabstand folgt aus DBSE = L - 2 · L1."
  - table: spacer
    where: {size: "19"}
    printed: "no hub type or material"
    basis: inferred
    reason:
      en: "Size 19 has no clamping screws, and its bore and diameter are those of hub 1a in Al-H."
      de: "Die Größe 19 hat keine Klemmschrauben; Bohrung und Durchmesser sind die der Nabe 1a aus Al-H."
  - table: spacer_radial
    columns: [radial_at_1500, radial_at_3000]
    printed: "figures for 3000 rpm in the angle column, short gaps under the previous size"
    basis: inferred
    reason:
      en: "The figures were seated by (DBSE - E) · tan 1.0° and tan 0.75°, which they match."
      de: "Die Werte wurden nach (DBSE - E) · tan 1,0° und tan 0,75° zugeordnet, womit sie übereinstimmen."
  - table: spacer_hubs
    where: {size: "65"}
    columns: [min_bore]
    printed: "24"
    basis: inferred
    reason:
      en: "Page 47 gives 28 mm for the same split hub; the narrower range is used."
      de: "Seite 47 nennt für dieselbe SPLIT-Nabe 28 mm; es gilt der engere Bereich."
  - table: zr
    columns: [min_gap, min_gap_plain_hubs]
    printed: "under the heading L"
    basis: inferred
    reason:
      en: "The pair stands one column too far left: L depends on the gap and has no figure."
      de: "Das Wertepaar steht eine Spalte zu weit links: L hängt vom Wellenabstand ab und hat keinen Wert."
  - table: brake_hubs
    where: {size: "100..125"}
    columns: [max_bore]
    printed: "rows with a cell missing"
    basis: inferred
    reason:
      en: "The rows were realigned by their outside diameter DH."
      de: "Die Zeilen wurden nach ihrem Außendurchmesser DH ausgerichtet."
  - table: disks
    where: {size: ["75", "125"]}
    columns: [brake_diameters]
    printed: "disk 800x25 under sizes 75 to 110"
    basis: inferred
    reason:
      en: "The row stands one column too far left. Its dimensions AS belong to sizes 90 to 125."
      de: "Die Zeile steht eine Spalte zu weit links. Ihre Maße AS gehören zu den Größen 90 bis 125."
  - table: sd_linkage
    columns: [n_max]
    printed: "speeds on the wrong rows"
    basis: inferred
    reason:
      en: "The speed belongs to the slip ring, so it was seated by ring size, as in the older US edition."
      de: "Die Drehzahl gehört zum Schleifring und wurde wie in der älteren US-Ausgabe nach dessen Größe zugeordnet."
  - table: mass_sd
    where: {size: "48"}
    columns: [inertia]
    printed: "0.00223"
    basis: inferred
    reason:
      en: "Far below both neighbours, so it counts as unknown."
      de: "Weit unter beiden Nachbargrößen, daher gilt der Wert als unbekannt."
  - table: mass_df
    where: {size: "65"}
    columns: [inertia]
    printed: "0.003037"
    basis: inferred
    reason:
      en: "A tenth of its neighbours, so it counts as unknown."
      de: "Ein Zehntel der Nachbargrößen, daher gilt der Wert als unbekannt."
  - table: bfn
    columns: [gap]
    printed: "one DBSE for AFN and BFN"
    basis: inferred
    reason:
      en: "The printed DBSE is that of AFN. With one flange the gap is L - L1 - L3."
      de: "Das angegebene Maß DBSE gilt für AFN. Mit einem Flansch beträgt der Abstand L - L1 - L3."
