rules:
  marine.variant_on_request:
    en: This variant is made on request, so the family's {{ society }} approval cannot be taken to cover it.
    de: >-
      Diese Variante wird auf Anfrage gefertigt; die {{ society }}-Zulassung der Baureihe gilt für sie nicht ohne
      Weiteres.
  marine.on_request:
    en: Approval by {{ society }} is on request only.
    de: Eine Zulassung durch {{ society }} gibt es nur auf Anfrage.
  marine.outside_programme:
    en: >-
      The family is listed for {{ society }}, but its marine programme names only standard steel hubs of sizes 75 to
      180 with EN 10204 certificates 3.1 and 3.2. Other sizes, types and materials are neither approved nor
      excluded.
    de: >-
      Die Baureihe ist für {{ society }} gelistet, ihr Marineprogramm nennt aber nur Standardnaben aus Stahl der
      Größen 75 bis 180 mit Zeugnissen 3.1 und 3.2 nach EN 10204. Andere Größen, Bauarten und Werkstoffe sind weder
      zugelassen noch ausgeschlossen.
  marine.contradicted:
    en: The summary of products marks {{ society }}, but the chapter's own table does not.
    de: Die Produktübersicht nennt {{ society }}, die Tabelle des Kapitels aber nicht.
  marine.not_listed:
    en: >-
      The family has class approvals, but its table has no row for {{ society }}. KTR arranges approval by further
      societies on request.
    de: >-
      Die Baureihe hat Klassezulassungen, ihre Tabelle aber keine Zeile für {{ society }}. Zulassungen weiterer
      Gesellschaften besorgt KTR auf Anfrage.
  marine.rotex_programme:
    en: >-
      The 2023/24 catalogue lists {{ society }} for ROTEX (page 29), and its marine programme covers sizes 75 to
      180. Order the hubs in S355J2+N (keyed) or 42CrMo4+QT (oil press fit) with EN 10204 certificates 3.1 and 3.2.
      The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 nennt {{ society }} für ROTEX (Seite 29); das Marineprogramm umfasst die Größen 75 bis
      180. Die Naben sind in S355J2+N (Passfeder) oder 42CrMo4+QT (Ölpressverband) mit Zeugnissen 3.1 und 3.2 nach
      EN 10204 zu bestellen. Die Bescheinigung selbst ist zu prüfen.
  marine.listed:
    en: >-
      The 2023/24 catalogue lists {{ society }} as standard for {{ family }}. The mark is for the family as a whole
      and names no type, size or hub material; agree any EN 10204 material certificates with the order. The
      certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 nennt {{ society }} als Standard für {{ family }}. Die Angabe gilt für die Baureihe als
      Ganzes und nennt weder Bauart noch Größe oder Nabenwerkstoff; Werkstoffzeugnisse nach EN 10204 sind mit der
      Bestellung zu vereinbaren. Die Bescheinigung selbst ist zu prüfen.
  marine.not_approved:
    en: The catalogue lists {{ society }} for other families, but not for {{ family }}.
    de: Der Katalog nennt {{ society }} für andere Baureihen, nicht aber für {{ family }}.
  marine.certified_hubs_first:
    en: The type with certified hubs is the one to order for a ship.
    de: Für ein Schiff ist die Bauart mit Naben mit Prüfzeugnis zu bestellen.
  marine.programme_too_large:
    en: The marine programme starts at size 75, which is far more than this drive needs.
    de: Das Marineprogramm beginnt bei Größe 75, weit mehr, als dieser Antrieb braucht.
