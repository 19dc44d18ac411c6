rules:
  minex_h.running_torque:
    en: The coupling runs without slip only below its slip torque. The catalogue names no margin.
    de: Die Kupplung läuft nur unterhalb ihres Rutschmoments ohne Schlupf. Eine Reserve nennt der Katalog nicht.
  minex_h.peak:
    en: "A peak above the slip torque is not transmitted: the coupling slips and keeps holding that torque."
    de: "Eine Spitze über dem Rutschmoment wird nicht übertragen: Die Kupplung rutscht und hält dieses Moment weiter."
  minex_h.stated_slip_speed:
    en: The slip speed is the stated one.
    de: Die Schlupfdrehzahl ist die angegebene.
  minex_h.stalled_load:
    en: Without a slip speed, the load is taken to stand still while the coupling slips.
    de: Ohne Schlupfdrehzahl gilt die Last als stillstehend, während die Kupplung rutscht.
  minex_h.stated_share:
    en: The cycle factor is the share of the cycle spent slipping.
    de: Der Zyklusfaktor ist der Anteil des Zyklus, in dem die Kupplung rutscht.
  minex_h.continuous_slip:
    en: Without a share of the cycle, the slip is taken to be continuous.
    de: Ohne Anteil am Zyklus gilt der Schlupf als dauernd.
  minex_h.heat:
    en: Slipping turns the slip torque times the slip speed into heat.
    de: Beim Rutschen wird das Rutschmoment mal der Schlupfdrehzahl zu Wärme.
  minex_h.permissible_heat:
    en: The heat of slipping must stay within the permissible power loss.
    de: Die Schlupfwärme muss innerhalb der zulässigen Verlustleistung bleiben.
  minex_h.heat_of_stalled_load:
    en: The heat of slipping against a stalled load must stay within the permissible power loss.
    de: Die Schlupfwärme bei stillstehender Last muss innerhalb der zulässigen Verlustleistung bleiben.
  minex_h.slip_speed:
    en: The slip speed must stay within the speed limit too.
    de: Auch die Schlupfdrehzahl muss innerhalb der Drehzahlgrenze bleiben.
  minex_h.warm:
    en: Slip torque and power loss are stated for 20 °C, with no figures for warm surroundings.
    de: Rutschmoment und Verlustleistung gelten für 20 °C; Werte für warme Umgebung fehlen.
  minex_h.nearest_slip_torque:
    en: The lowest slip torque that is enough protects the load best.
    de: Das niedrigste ausreichende Rutschmoment schützt die Last am besten.
names:
  P_V: {en: Power loss by slip, de: Verlustleistung durch Schlupf}
  P_V_perm: {en: Permissible power loss, de: Zulässige Verlustleistung}
  n_slip: {en: Slip speed used, de: Angesetzte Schlupfdrehzahl}
  Z_slip: {en: Cycle factor, de: Zyklusfaktor}
