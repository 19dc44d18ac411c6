rules:
  din740.load_torque:
    en: DIN 740 takes the load's rated torque where it is known.
    de: DIN 740 setzt das Nenndrehmoment der Lastseite an, sofern es bekannt ist.
  din740.rated_torque:
    en: The rated torque of the coupling must cover the machine's at the ambient temperature.
    de: Das Nenndrehmoment der Kupplung muss das der Anlage bei Umgebungstemperatur abdecken.
  din740.start_factor:
    en: The starting factor is that of the first column above {{ starts }}.
    de: Der Anlauffaktor ist der der ersten Spalte über {{ starts }}.
  din740.borrowed_start_factor:
    en: The DIN 740 tables name no servo coupling, so the starting and shock factors are borrowed from the jaw couplings.
    de: Die Tabellen nach DIN 740 nennen keine Servokupplung; Anlauf- und Stoßfaktor sind von den Klauenkupplungen übernommen.
  din740.last_start_factor:
    en: The starting factors do not reach {{ starts }}; the last one is the least that can apply.
    de: Die Anlauffaktoren reichen nicht bis {{ starts }}; der letzte ist das Mindeste, was gelten kann.
  din740.own_start_factor:
    en: The starting factor is that of the first column above {{ starts }} in this family's table.
    de: Der Anlauffaktor ist der der ersten Spalte über {{ starts }} in der Tabelle dieser Baureihe.
  din740.last_own_start_factor:
    en: This family's starting factors do not reach {{ starts }}; the last one is the least that can apply.
    de: Die Anlauffaktoren dieser Baureihe reichen nicht bis {{ starts }}; der letzte ist das Mindeste, was gelten kann.
  din740.too_many_starts:
    en: The catalogue has no starting factor for {{ starts }}.
    de: Für {{ starts }} nennt der Katalog keinen Anlauffaktor.
  din740.driver_shock_factor:
    en: The shock factor of the driving side follows from the severity of the shocks.
    de: Der Stoßfaktor der Antriebsseite folgt aus der Schwere der Stöße.
  din740.load_shock_factor:
    en: The shock factor of the load side follows from the severity of the shocks.
    de: Der Stoßfaktor der Lastseite folgt aus der Schwere der Stöße.
  din740.driver_shock:
    en: A shock on the driving side puts this peak on the coupling.
    de: Ein antriebsseitiger Stoß belastet die Kupplung mit dieser Spitze.
  din740.load_shock:
    en: A shock on the load side puts this peak on the coupling.
    de: Ein lastseitiger Stoß belastet die Kupplung mit dieser Spitze.
  din740.peak_torque:
    en: The maximum torque of the coupling must cover a shock on the driving side.
    de: Das Maximaldrehmoment der Kupplung muss einen antriebsseitigen Stoß abdecken.
  din740.peak_under_load:
    en: The maximum torque of the coupling must cover a shock on the driving side on top of the running torque.
    de: Das Maximaldrehmoment der Kupplung muss einen antriebsseitigen Stoß zusätzlich zum Betriebsdrehmoment abdecken.
  din740.load_peak:
    en: The maximum torque of the coupling must cover a shock on the load side, the larger of the two.
    de: Das Maximaldrehmoment der Kupplung muss einen lastseitigen Stoß abdecken, den größeren der beiden.
  din740.load_peak_under_load:
    en: The maximum torque of the coupling must cover a shock on the load side, the larger of the two, on top of the running torque.
    de: Das Maximaldrehmoment der Kupplung muss einen lastseitigen Stoß, den größeren der beiden, zusätzlich zum Betriebsdrehmoment abdecken.
  din740.no_operating_factor:
    en: DIN 740 has no operating factor, so {{ operating_factor }} is not applied here; the shock factor takes its place.
    de: DIN 740 kennt keinen Betriebsfaktor, daher wird {{ operating_factor }} hier nicht angesetzt; an seine Stelle tritt der Stoßfaktor.
