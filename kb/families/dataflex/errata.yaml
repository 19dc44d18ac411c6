errata:
  - table: combinations_16
    where: {size: 16/30}
    columns: [recommended_coupling, combination_bore, combination_diameter, combination_gap, combination_length]
    printed: the dimensions of RADEX-NC 26
    reason:
      en: The table of combinations and the ordering example both pair 16/30 with RADEX-NC 21.
      de: Die Tabelle der Kombinationen und das Bestellbeispiel ordnen 16/30 beide der RADEX-NC 21 zu.
  - table: combinations_16
    columns: [combination_speed]
    printed: "10000"
    reason:
      en: 10000 rpm needs hub 3.5, which the coupling's pages do not list in these sizes. Other couplings allow 7500 rpm, and RADEX-NC 26 with hub 2.5 allows 7000 rpm.
      de: 10000 1/min verlangen die Nabe 3.5, die auf den Seiten der Kupplung in diesen Größen fehlt. Mit anderen Kupplungen gelten 7500 1/min, für RADEX-NC 26 mit Nabe 2.5 gelten 7000 1/min.
  - table: combinations_32
    where: {size: 32/100}
    columns: [combination_speed]
    printed: "7500"
    reason:
      en: The coupling's own page allows RADEX-NC 36 with hub 2.5 only 5700 rpm. The lower figure is used.
      de: Die Seite der Kupplung lässt für RADEX-NC 36 mit Nabe 2.5 nur 5700 1/min zu. Es gilt der kleinere Wert.
  - table: combinations_32
    where: {size: [32/300, 32/500]}
    columns: [combination_stiffness]
    printed: 49000 for 32/300
    reason:
      en: A combination cannot be stiffer than the 46000 Nm/rad of the 32/300 shaft alone, so the figure belongs to 32/500.
      de: Eine Kombination kann nicht steifer sein als die Messwelle 32/300 allein mit 46000 Nm/rad; der Wert gehört daher zu 32/500.
