phrases:
  unknown: {en: unknown, de: unbekannt}
  "yes": {en: "yes", de: ja}
  "no": {en: "no", de: nein}
  page: {en: "p. {{ page }}", de: "S. {{ page }}"}
  not_given: {en: "Not checked: {{ missing }} was not given.", de: "Nicht geprüft: {{ missing }} fehlt."}
bases:
  printed: {en: printed, de: gedruckt}
  inferred: {en: inferred, de: erschlossen}
  older_edition: {en: older edition, de: ältere Ausgabe}
  standard: {en: standard, de: Norm}
  policy: {en: policy, de: eigene Festlegung}
