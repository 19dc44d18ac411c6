errata:
  - table: displacements
    where: {size: "80", element: T70}
    columns: [radial_by_speed, angular_by_speed]
    printed: "2.2 / 0.9 mm, 0.4° / 0.5°"
    basis: inferred
    reason:
      en: "The hardest grade must have the tightest limits, and they fall with speed. The radial figure is that of BoWex-ELASTIC 80 HE."
      de: "Die härteste Mischung muss die engsten Grenzen haben, und diese sinken mit der Drehzahl. Der Radialwert ist der von BoWex-ELASTIC 80 HE."

  - table: displacements
    where: {size: "125"}
    columns: [radial_by_speed, angular_by_speed]
    printed: "T40, T52, T65"
    basis: inferred
    reason:
      en: "The column heads name grades that are not rated. They are read in order as T50, T65 and T70."
      de: "Die Spaltenköpfe nennen Härten ohne Kennwerte. Sie werden der Reihe nach als T50, T65 und T70 gelesen."

  - table: character
    columns: [properties]
    basis: inferred
    reason:
      en: "The mark is lost, but page 218 lists the relative damping of every grade."
      de: "Die Markierung fehlt, doch Seite 218 nennt die verhältnismäßige Dämpfung jeder Härte."
