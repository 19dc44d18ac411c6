rules:
  atex.atmosphere:
    en: A zone, an explosion group or a temperature class means an explosive atmosphere.
    de: Eine Zone, Explosionsgruppe oder Temperaturklasse bedeutet einen explosionsgefährdeten Bereich.
  atex.needs_category_3:
    en: Zones 2 and 22 need equipment of category 3 or better.
    de: Die Zonen 2 und 22 verlangen Geräte der Kategorie 3 oder besser.
  atex.needs_category_2:
    en: Zones 1 and 21 need equipment of category 2 or better.
    de: Die Zonen 1 und 21 verlangen Geräte der Kategorie 2 oder besser.
  atex.needs_category_1:
    en: Zones 0 and 20 need equipment of category 1.
    de: Die Zonen 0 und 20 verlangen Geräte der Kategorie 1.
  atex.category_stated:
    en: An edition states category 2 for each kind of atmosphere, gas or dust, that needs it.
    de: Eine Ausgabe nennt Kategorie 2 für jede Atmosphäre, Gas oder Staub, die sie verlangt.
  atex.no_category_1:
    en: Zones 0 and 20 need equipment of category 1, and no product in the catalogue has it.
    de: Die Zonen 0 und 20 verlangen Geräte der Kategorie 1; kein Produkt des Katalogs hat sie.
  atex.standard_before_request:
    en: A family that has ATEX as standard comes before one that has it on request.
    de: Eine Baureihe mit ATEX als Standard geht einer mit ATEX auf Anfrage vor.
