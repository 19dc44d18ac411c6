rules:
  revolex.balancing:
    en: Dynamic balancing is advised above a circumferential speed of 30 m/s.
    de: Über 30 m/s Umfangsgeschwindigkeit wird dynamisches Wuchten empfohlen.
  revolex.clamping_set_balancing:
    en: With clamping sets, the coupling must be balanced dynamically above 30 m/s.
    de: Mit Spannsätzen muss die Kupplung über 30 m/s dynamisch gewuchtet werden.
  revolex.disk_rim_speed:
    en: With a brake disk, the circumferential speed is taken on the largest diameter.
    de: Mit Bremsscheibe gilt die Umfangsgeschwindigkeit am größten Durchmesser.
  revolex.disk_balancing:
    en: The coupling must be balanced dynamically if its disk runs at more than 30 m/s.
    de: Läuft die Scheibe mit mehr als 30 m/s, muss die Kupplung dynamisch gewuchtet werden.
  revolex.warm_displacement:
    en: The permitted displacements are stated for 30 °C. At {{ temperature }}, align more closely than they allow.
    de: Die zulässigen Verlagerungen gelten für 30 °C. Richten Sie bei {{ temperature }} genauer aus, als sie erlauben.
  revolex.natural_rubber:
    en: Below -30 °C the pins need rings of natural rubber. The catalogue gives them no torque ratings, so KTR must size the coupling.
    de: Unter -30 °C brauchen die Bolzen Ringe aus Naturkautschuk. Der Katalog nennt dafür keine Drehmomente, daher muss KTR die Kupplung auslegen.
  revolex.natural_rubber_too_hot:
    en: Only rings of natural rubber work below -30 °C, and they are limited to 70 °C.
    de: Unter -30 °C eignen sich nur Ringe aus Naturkautschuk, und diese sind auf 70 °C begrenzt.
  revolex.blue_rings:
    en: Blue NBR rings make the coupling electrically insulating and backlash-free. They have no ratings of their own, so KTR must confirm the size.
    de: Mit blauen NBR-Ringen ist die Kupplung elektrisch isolierend und spielfrei. Eigene Kennwerte fehlen, daher muss KTR die Größe bestätigen.
  revolex.blue_rings_too_cold:
    en: Only the blue NBR rings are insulating and backlash-free, and they are limited to -30 °C.
    de: Nur die blauen NBR-Ringe sind isolierend und spielfrei, und sie sind auf -30 °C begrenzt.
  revolex.unlisted_disk_speed:
    en: A brake disk of any diameter is limited to 60 m/s.
    de: Eine Bremsscheibe jedes Durchmessers ist auf 60 m/s begrenzt.
names:
  pin_space: {en: Room needed to draw the pins, de: Ausbaumaß der Bolzen}
