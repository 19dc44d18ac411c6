rules:
  laminae.shortest_gap:
    en: No shaft gap is stated, so the shortest spacer counts; a longer one takes more radial offset.
    de: Ohne Angabe des Wellenabstands gilt das kürzeste Zwischenstück; ein längeres nimmt mehr Radialversatz auf.
  laminae.stated_gap:
    en: The spacer bridges the stated shaft gap.
    de: Das Zwischenstück überbrückt den angegebenen Wellenabstand.
  laminae.listed_gap:
    en: The coupling is built with the listed gap that matches the stated one.
    de: Die Kupplung wird mit dem aufgeführten Abstandsmaß gebaut, das zum angegebenen passt.
  laminae.gap_to_length:
    en: The spacer is made to length, and for its diameter it is about as long as a stock spacer, or longer.
    de: Das Zwischenstück wird auf Länge gefertigt und ist für seinen Durchmesser etwa so lang wie ein Lagerzwischenstück oder länger.
  laminae.no_room_for_spacer:
    en: The two laminae sets alone would fill this gap.
    de: Schon die beiden Lamellenpakete würden diesen Abstand ausfüllen.
  laminae.long_gap:
    en: The gap is far longer than the listed spacers; the types with an intermediate tube are made for that.
    de: Der Abstand ist weit länger als die aufgeführten Zwischenstücke; dafür sind die Bauarten mit Zwischenrohr gedacht.
  laminae.slender_spacer:
    en: No spacer is as thin as the solid shaft that just carries the rated torque.
    de: Kein Zwischenstück ist so dünn wie die Vollwelle, die das Nenndrehmoment gerade noch überträgt.
  laminae.slender_spacer_speed:
    en: As a cautious estimate, the spacer counts as a thin solid steel shaft that runs well below its critical bending speed.
    de: Vorsichtig geschätzt gilt das Zwischenstück als dünne Vollwelle aus Stahl, die weit unter ihrer biegekritischen Drehzahl läuft.
  laminae.tube_speed:
    en: As a cautious estimate, the tube counts as a solid steel shaft that runs well below its critical bending speed.
    de: Vorsichtig geschätzt gilt das Rohr als Vollwelle aus Stahl, die weit unter ihrer biegekritischen Drehzahl läuft.
  laminae.spacer_speed:
    en: The catalogue gives no critical bending speed. Above this cautious estimate KTR must calculate the spacer.
    de: Der Katalog nennt keine biegekritische Drehzahl. Oberhalb dieser vorsichtigen Schätzung muss KTR das Zwischenstück berechnen.
  laminae.bore_above_overview:
    en: The table of this size allows a bore of {{ shaft }}, but the family's overview stops short of it. Mention it when ordering.
    de: Die Tabelle dieser Größe erlaubt eine Bohrung von {{ shaft }}, die Übersicht der Baureihe endet jedoch darunter. Bei der Bestellung darauf hinweisen.
names:
  laminae_holes: {en: Holes in a lamina, de: Lochzahl der Lamelle}
  laminae_angle: {en: Permissible angle of one laminae set, de: Zulässiger Winkel je Lamellenpaket}
  laminae_width: {en: Width of one laminae set, de: Breite eines Lamellenpakets}
  laminae_stiffness: {en: Torsional stiffness of one laminae set, de: Drehfedersteife je Lamellenpaket}
  laminae_gap: {en: Shaft gap of the coupling, de: Wellenabstandsmaß der Kupplung}
  made_to_length: {en: Spacer made to length, de: Zwischenstück nach Maß}
  tube_diameter: {en: Diameter of the tube, de: Rohrdurchmesser}
  n_spacer: {en: Speed that needs no bending calculation, de: Drehzahl ohne Biegeberechnung}
  shortest_laminae_spacer: {en: Shortest spacer as a share of the outside diameter, de: Kürzestes Zwischenstück als Anteil des Außendurchmessers}
  slender_spacer_stress: {en: Shear stress of the thinnest spacer, de: Schubspannung des dünnsten Zwischenstücks}
  d_spacer: {en: Diameter of the thinnest spacer, de: Durchmesser des dünnsten Zwischenstücks}
  steel_bending_constant: {en: Bending constant of a solid steel shaft, de: Biegekonstante einer Vollwelle aus Stahl}
  spacer_bending_margin: {en: Margin to the critical bending speed, de: Sicherheit gegen die biegekritische Drehzahl}
  laminae_overview_bores: {en: Largest bore in the overview, de: Größte Bohrung laut Übersicht}
checks:
  spacer_speed: {en: Speed of the spacer, de: Drehzahl des Zwischenstücks}
