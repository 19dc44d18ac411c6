rules:
  radex_nc.bending_speed:
    en: KTR must review the critical bending speed of the intermediate shaft. State the shaft gap and the highest speed.
    de: KTR muss die biegekritische Drehzahl der Zwischenwelle prüfen. Wellenabstandsmaß und höchste Drehzahl angeben.
  radex_nc.ring_hub_inertia:
    en: Each side carries half the inertia of the coupling with clamping ring hubs.
    de: Jede Seite trägt das halbe Massenträgheitsmoment der Kupplung mit Spannringnaben.
  radex_nc.length_over_screws:
    en: The screw heads of clamping ring hubs add to the length.
    de: Die Schraubenköpfe der Spannringnaben zählen zur Länge.
  radex_nc.large_bore_fit:
    en: From {{ m6_from_bore }} the friction torques of clamping ring hubs hold for the fit G7/m6. Check the shaft's tolerance.
    de: Ab {{ m6_from_bore }} gelten die Reibschlussmomente der Spannringnaben für die Passung G7/m6. Wellentoleranz prüfen.
  radex_nc.other_fit_on_large_bore:
    en: From {{ m6_from_bore }} the friction torques of clamping ring hubs hold for the fit G7/m6 and fall with more clearance. KTR must confirm them for this shaft's fit.
    de: Ab {{ m6_from_bore }} gelten die Reibschlussmomente der Spannringnaben für die Passung G7/m6 und sinken mit größerem Spiel. Für die Passung dieser Welle muss KTR sie bestätigen.
  radex_nc.keyed_hub_safety_factor:
    en: In an explosive atmosphere the catalogue demands a safety factor of 2 on the peak torque for clamping hubs, and does not exempt those with a keyway. With less, KTR must confirm the approval.
    de: Im explosionsgefährdeten Bereich fordert der Katalog für Klemmnaben die Sicherheit 2 auf das Spitzendrehmoment und nimmt die mit Passfedernut nicht aus. Bei weniger muss KTR die Zulassung bestätigen.
  radex_nc.unlike_hubs:
    en: The tables describe two clamping hubs or two clamping ring hubs. With one of each, the lower speed limit and the greater length are used.
    de: Die Tabellen beschreiben zwei Klemmnaben oder zwei Spannringnaben. Bei je einer gelten die kleinere Drehzahl und die größere Länge.
names:
  angle_per_lamina: {en: Angular displacement of one laminae set, de: Winkelverlagerung je Lamellenpaket}
  length_over_screws: {en: Length over the screw heads, de: Länge über die Schraubenköpfe}
  inertia_with_ring_hubs: {en: Moment of inertia with clamping ring hubs, de: Massenträgheitsmoment mit Spannringnaben}
  m6_from_bore: {en: Smallest bore with the fit G7/m6, de: Kleinste Bohrung mit Passung G7/m6}
checks:
  hub_pairing: {en: Pairing of hubs, de: Nabenpaarung}
