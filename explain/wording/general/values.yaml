values:
  din740: {en: DIN 740, de: DIN 740}
  operating_factors: {en: operating factors, de: Betriebsfaktoren}
  servo: {en: servo, de: Servo}
  servo_hydraulic: {en: servo-hydraulic, de: servohydraulisch}
  hydrostatic: {en: hydrostatic, de: hydrostatisch}
  encoder: {en: encoder, de: Drehgeber}
  own: {en: its own, de: eigenes}
  brake_drum: {en: brake drum, de: Bremstrommel}
  brake_disk: {en: brake disk, de: Bremsscheibe}
  flywheel: {en: flywheel, de: Schwungrad}
  certified: {en: certified, de: zertifiziert}
  by_name: {en: special use, de: Sonderfall}
  plain: {en: plain bore, de: glatte Bohrung}
  setscrew: {en: setscrew, de: Feststellschraube}
  clamping: {en: clamping hub, de: Klemmnabe}
  clamping_ring: {en: clamping ring, de: Spannring}
  expansion: {en: expansion hub, de: Spreiznabe}
  steel: {en: steel, de: Stahl}
  stainless: {en: stainless steel, de: Edelstahl}
  sintered: {en: sintered steel, de: Sinterstahl}
  polyamide: {en: polyamide, de: Polyamid}
  driver: {en: driver, de: Antriebsseite}
  load: {en: load, de: Lastseite}
  same: {en: same, de: gleichbleibend}
  alternating: {en: alternating, de: wechselnd}
  none: {en: none, de: keine}
  unknown: {en: unknown, de: unbekannt}
  shifted: {en: shafts reach in, de: Wellen ragen hinein}
  on_request: {en: on request, de: auf Anfrage}
  to_length: {en: made to length, de: auf Länge gefertigt}
  listed: {en: listed, de: aufgeführt}
  overhung: {en: hubs overhang, de: Naben stehen über}
