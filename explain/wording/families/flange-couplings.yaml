rules:
  flange.rim_speed:
    en: The summary of products states 50 m/s without naming a diameter. The rim of this coupling runs faster.
    de: Die Produktübersicht nennt 50 m/s ohne Bezugsdurchmesser. Der Rand dieser Kupplung läuft schneller.
  flange.engine_power:
    en: The overview offers this family for engines up to {{ max_engine_power }}.
    de: Die Übersicht bietet diese Baureihe für Motoren bis {{ max_engine_power }} an.
  flange.beyond_the_family:
    en: This version has no ratings of its own, and the overview states no higher rated torque for the whole family.
    de: Diese Ausführung hat keine eigenen Kennwerte, und die Übersicht nennt für die ganze Baureihe kein höheres Nenndrehmoment.
names:
  family_max_torque: {en: Highest torque of the family, de: Höchstes Drehmoment der Baureihe}
  max_engine_power: {en: Highest engine power, de: Höchste Motorleistung}
