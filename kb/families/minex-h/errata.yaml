errata:
  - table: ratings
    columns: [P_V_perm]
    printed: "Nm"
    basis: printed
    reason:
      en: "The legend gives the power loss in Nm; the table head has W."
      de: "Die Legende nennt die Verlustleistung in Nm, der Tabellenkopf in W."
