rules:
  misalignment.stated:
    en: A displacement of the shafts is stated.
    de: Eine Verlagerung der Wellen ist angegeben.
  misalignment.table_speed:
    en: The displacements are tabulated up to this speed.
    de: Bis zu dieser Drehzahl sind die Verlagerungen tabelliert.
  misalignment.lookup_speed:
    en: Displacements are read at the drive's speed; at the table's last if that is lower or the drive's is unknown.
    de: Die Verlagerungen gelten bei der Drehzahl des Antriebs; bei der letzten der Tabelle, wenn diese niedriger oder jene unbekannt ist.
  misalignment.radial_limit:
    en: The permissible radial displacement is the listed one.
    de: Die zulässige Radialverlagerung ist die angegebene.
  misalignment.radial_limit_by_speed:
    en: The permissible radial displacement is that of the next higher listed speed.
    de: Die zulässige Radialverlagerung ist die der nächsthöheren angegebenen Drehzahl.
  misalignment.angular_limit:
    en: The permissible angular displacement is the listed one.
    de: Die zulässige Winkelverlagerung ist die angegebene.
  misalignment.angular_limit_in_mm:
    en: The angular limit is listed as a difference in gap across the outside diameter.
    de: Die Winkelgrenze ist als Spaltdifferenz über den Außendurchmesser angegeben.
  misalignment.angular_limit_by_speed:
    en: The permissible angular displacement is that of the next higher listed speed.
    de: Die zulässige Winkelverlagerung ist die der nächsthöheren angegebenen Drehzahl.
  misalignment.angular_limit_in_mm_by_speed:
    en: The angular limit at the next higher listed speed is a difference in gap across the outside diameter.
    de: Die Winkelgrenze der nächsthöheren angegebenen Drehzahl ist eine Spaltdifferenz über den Außendurchmesser.
  misalignment.axial_limit_apart:
    en: The shafts may move apart by the listed amount.
    de: Die Wellen dürfen sich um den angegebenen Betrag voneinander entfernen.
  misalignment.axial_limit_together:
    en: The shafts may move together by the listed amount.
    de: Die Wellen dürfen sich um den angegebenen Betrag einander nähern.
  misalignment.radial_share:
    en: The radial offset uses this fraction of its limit.
    de: Der Radialversatz nutzt diesen Anteil seiner Grenze.
  misalignment.angular_share:
    en: The angular offset uses this fraction of its limit.
    de: Der Winkelversatz nutzt diesen Anteil seiner Grenze.
  misalignment.axial_share_apart:
    en: The shafts move apart by this fraction of the limit.
    de: Die Wellen entfernen sich um diesen Anteil der Grenze voneinander.
  misalignment.axial_share_together:
    en: The shafts move together by this fraction of the limit.
    de: Die Wellen nähern sich einander um diesen Anteil der Grenze.
  misalignment.sum:
    en: Displacements that occur together are limited in proportion, so their fractions add up.
    de: Gleichzeitig auftretende Verlagerungen sind anteilig begrenzt, ihre Anteile addieren sich also.
  misalignment.limit_missing:
    en: A stated displacement has no listed limit.
    de: Für eine angegebene Verlagerung ist keine Grenze aufgeführt.
  misalignment.radial_offset:
    en: A single joint takes no radial offset; that needs a double-cardanic type.
    de: Ein einzelnes Gelenk nimmt keinen Radialversatz auf; dafür braucht es eine doppelkardanische Bauart.
  misalignment.combined:
    en: Together, the displacements must not use more than the whole allowance.
    de: Zusammen dürfen die Verlagerungen nicht mehr als den ganzen zulässigen Betrag nutzen.
  misalignment.unknown_limit:
    en: The catalogue gives this coupling no limit for one of the stated displacements.
    de: Für eine der angegebenen Verlagerungen nennt der Katalog bei dieser Kupplung keine Grenze.
  misalignment.above_table_speed:
    en: The displacements fit the limits at {{ n_displacement }}, but the catalogue gives none for {{ top_speed }}.
    de: Die Verlagerungen halten die Grenzen für {{ n_displacement }} ein, doch für {{ top_speed }} nennt der Katalog keine.
