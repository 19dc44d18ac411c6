rules:
  bowex.shift_speed:
    en: The shiftable types are limited to a circumferential speed of {{ shift_speed_limit }} on the diameter D_A.
    de: Die schaltbaren Bauarten sind auf eine Umfangsgeschwindigkeit von {{ shift_speed_limit }} am Durchmesser D_A begrenzt.
  bowex.slip_ring_speed:
    en: On ROTEX SD, slip ring {{ slip_ring }} is limited to a lower speed than this type's page allows. Confirm the ring's speed when ordering.
    de: Bei ROTEX SD gilt für den Schleifring {{ slip_ring }} eine niedrigere Drehzahl als auf der Seite dieser Bauart. Die Drehzahl des Rings bei der Bestellung bestätigen lassen.
  bowex.shift_at_standstill:
    en: Type {{ type }} may be shifted only at standstill. The shifting hub goes on the side that is disengaged.
    de: Bauart {{ type }} darf nur im Stillstand geschaltet werden. Die Schaltnabe sitzt auf der abgeschalteten Seite.
  bowex.linkage_room:
    en: The shifting linkage stands out beyond the coupling's diameter. Check the room for it against KTR's drawing.
    de: Das Schaltgestänge ragt über den Kupplungsdurchmesser hinaus. Den Einbauraum anhand der KTR-Zeichnung prüfen.
  bowex.lengthened_hub_room:
    en: The lengthened hub, which takes the larger bore, makes the coupling longer. It must still fit the room.
    de: Die verlängerte Nabe für die größere Bohrung verlängert die Kupplung. Sie muss weiterhin in den Einbauraum passen.
  bowex.series_only:
    en: Type ZR is made for series orders only. Agree quantity and length with KTR.
    de: Bauart ZR wird nur für Serienanwendungen gefertigt. Stückzahl und Länge mit KTR abstimmen.
  bowex.older_cold_limit:
    en: The current catalogue allows this cold, but an older edition limited type {{ type }} to {{ older_t_min }}.
    de: Der aktuelle Katalog lässt diese Kälte zu; eine ältere Ausgabe begrenzte Bauart {{ type }} auf {{ older_t_min }}.
  bowex.prefer_clamping_hub:
    en: Hub 1.1 is meant for pressed or bonded joints, so a clamping hub is preferred on a keyless shaft.
    de: Nabe 1.1 ist für Press- und Klebeverbindungen gedacht; auf einer Welle ohne Passfeder hat die Klemmnabe Vorrang.
checks:
  slip_ring: {en: Slip ring, de: Schleifring}
names:
  slip_ring_speed: {en: Highest speed of the slip ring, de: Höchstdrehzahl des Schleifrings}
  shift_diameter: {en: Diameter of the shifting ring, de: Durchmesser des Schaltrings}
  shift_speed_limit: {en: Highest circumferential speed of the shifting ring, de: Höchste Umfangsgeschwindigkeit des Schaltrings}
  shifting_force: {en: Shifting force, de: Schaltkraft}
  linkage: {en: Size of the shifting linkage, de: Größe des Schaltgestänges}
  slip_ring: {en: Size of the slip ring, de: Größe des Schleifrings}
  lengthened_length: {en: Overall length with the lengthened hub, de: Gesamtlänge mit verlängerter Nabe}
  tube_bore: {en: Inside diameter of the tube, de: Innendurchmesser des Rohres}
  tube_diameter: {en: Outside diameter of the tube, de: Außendurchmesser des Rohres}
  older_t_min: {en: Lowest temperature in the older edition, de: Tiefste Temperatur laut älterer Ausgabe}
  spline_profiles: {en: Listed spline profiles, de: Aufgeführte Profilverzahnungen}
  taper_bores: {en: Listed taper bores, de: Aufgeführte Kegelbohrungen}
values:
  lengthened: {en: lengthened hub, de: verlängerte Nabe}
  shifting: {en: shifting hub, de: Schaltnabe}
