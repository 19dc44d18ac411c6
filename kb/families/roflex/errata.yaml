errata:
  - table: temperature
    where: {element: T-PUR}
    columns: [temperature_factors]
    printed: "no row for T-PUR"
    basis: inferred
    reason:
      en: Size 68 has a T-PUR spider, but the only ROFLEX row is that for NBR. It is more severe than the T-PUR row of ROTEX.
      de: Größe 68 hat einen T-PUR-Zahnkranz, für ROFLEX gibt es aber nur die NBR-Zeile. Sie ist strenger als die T-PUR-Zeile der ROTEX.

  - table: starts
    columns: [start_factors]
    printed: "ROFLEX not named"
    basis: inferred
    reason:
      en: The starting and shock factor tables omit ROFLEX. Page 62 refers to them, so the factors of POLY-NORM apply.
      de: In den Tabellen der Anlauf- und Stoßfaktoren fehlt ROFLEX. Seite 62 verweist auf sie, daher gelten die Faktoren der POLY-NORM.

  - table: sh_ratings
    columns: [weight]
    printed: "under a displaced heading"
    basis: inferred
    reason:
      en: The headings are displaced. The last three cells are the two inertias and the weight, as for type N.
      de: Die Überschriften sind verrutscht. Die letzten drei Zellen sind wie bei Bauart N die beiden Trägheitsmomente und das Gewicht.
