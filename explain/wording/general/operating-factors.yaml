rules:
  operating.row:
    en: Of the table's rows that fit the application, the most severe counts.
    de: Von den Tabellenzeilen, die zur Anwendung passen, zählt die ungünstigste.
  operating.range:
    en: The catalogue gives the operating factor of this application as a range.
    de: Der Katalog nennt den Betriebsfaktor dieser Anwendung als Bereich.
  operating.highest_factor:
    en: With no application from the table, its highest operating factor is taken. Name the driven machine to lower it.
    de: Ohne Anwendung aus der Tabelle gilt deren höchster Betriebsfaktor. Die Angabe der Arbeitsmaschine kann ihn senken.
  operating.factor:
    en: The operating factor is the upper end of the application's range.
    de: Als Betriebsfaktor gilt das obere Ende des Bereichs der Anwendung.
  operating.given_factor:
    en: The operating factor is the one stated.
    de: Der Betriebsfaktor ist der angegebene.
  operating.factor_below_range:
    en: The stated operating factor of {{ operating_factor }} is below the catalogue's range for this application.
    de: Der angegebene Betriebsfaktor {{ operating_factor }} liegt unter dem Katalogbereich für diese Anwendung.
  operating.same_direction:
    en: The torque keeps its direction.
    de: Die Drehmomentrichtung bleibt gleich.
  operating.alternating_direction:
    en: The torque changes its direction.
    de: Die Drehmomentrichtung wechselt.
  operating.start_factor:
    en: The starting factor is that of the first column above {{ starts }}.
    de: Der Anlauffaktor ist der der ersten Spalte über {{ starts }}.
  operating.last_start_factor:
    en: The starting factors do not reach {{ starts }}; the last one is the least that can apply.
    de: Die Anlauffaktoren reichen nicht bis {{ starts }}; der letzte ist das Mindeste, was gelten kann.
  operating.too_many_starts:
    en: The catalogue has no starting factor for {{ starts }}.
    de: Für {{ starts }} nennt der Katalog keinen Anlauffaktor.
  operating.rated_torque:
    en: The rated torque of the coupling must cover the machine's, allowing for application, temperature and direction.
    de: Das Nenndrehmoment der Kupplung muss das der Anlage unter Berücksichtigung von Anwendung, Temperatur und Richtung abdecken.
  operating.peak:
    en: This method puts the machine's whole peak on the coupling.
    de: Dieses Verfahren belastet die Kupplung mit der ganzen Spitze der Anlage.
  operating.peak_torque:
    en: The maximum torque of the coupling must cover the machine's peak.
    de: Das Maximaldrehmoment der Kupplung muss die Spitze der Anlage abdecken.
  operating.peak_under_load:
    en: The maximum torque of the coupling must cover the machine's peak on top of the running torque.
    de: Das Maximaldrehmoment der Kupplung muss die Spitze der Anlage zusätzlich zum Betriebsdrehmoment abdecken.
