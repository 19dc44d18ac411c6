rules:
  rigiflex_hp.radial_limit:
    en: The permissible radial displacement is converted from the listed gap of {{ reference_gap }} to this one.
    de: Die zulässige Radialverlagerung wird vom angegebenen Abstandsmaß {{ reference_gap }} auf dieses umgerechnet.
  rigiflex_hp.stiffness:
    en: The torsional stiffness is converted from the listed gap of {{ reference_gap }} to this one.
    de: Die Drehfedersteife wird vom angegebenen Abstandsmaß {{ reference_gap }} auf dieses umgerechnet.
  rigiflex_hp.weight:
    en: The weight is converted from the listed gap of {{ reference_gap }} to this one.
    de: Das Gewicht wird vom angegebenen Abstandsmaß {{ reference_gap }} auf dieses umgerechnet.
  rigiflex_hp.inertia:
    en: The moment of inertia is converted from the listed gap of {{ reference_gap }} to this one.
    de: Das Massenträgheitsmoment wird vom angegebenen Abstandsmaß {{ reference_gap }} auf dieses umgerechnet.
  rigiflex_hp.rim_speed:
    en: The table of this size allows the speed, but the summary of products ends at {{ rigiflex_hp_rim_speed }} on the rim. KTR must say which holds.
    de: Die Tabelle dieser Größe erlaubt die Drehzahl, die Produktübersicht endet jedoch bei {{ rigiflex_hp_rim_speed }} am Umfang. KTR muss sagen, was gilt.
  rigiflex_hp.ordinary_drive:
    en: This high-performance coupling is made to order for turbo machines; other drives take a stock coupling first.
    de: Diese Hochleistungskupplung wird für Turbomaschinen nach Auftrag gefertigt; andere Antriebe erhalten zuerst eine Lagerkupplung.
names:
  reference_gap: {en: Shaft gap of the listed figures, de: Wellenabstand der angegebenen Werte}
  reference_radial: {en: Radial displacement at the listed gap, de: Radialverlagerung beim angegebenen Abstand}
  reference_stiffness: {en: Torsional stiffness at the listed gap, de: Drehfedersteife beim angegebenen Abstand}
  reference_weight: {en: Weight at the listed gap, de: Gewicht beim angegebenen Abstand}
  reference_inertia: {en: Moment of inertia at the listed gap, de: Massenträgheitsmoment beim angegebenen Abstand}
  spacer_stiffness: {en: Torsional stiffness of one metre of spacer, de: Drehfedersteife je Meter Zwischenstück}
  spacer_weight_per_metre: {en: Weight of one metre of spacer, de: Gewicht je Meter Zwischenstück}
  spacer_inertia_per_metre: {en: Moment of inertia of one metre of spacer, de: Massenträgheitsmoment je Meter Zwischenstück}
  rigiflex_hp_rim_speed: {en: Highest circumferential speed in the summary, de: Höchste Umfangsgeschwindigkeit laut Übersicht}
