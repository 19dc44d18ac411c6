rules:
  bore.largest:
    en: The shaft must fit the hub's largest finish bore.
    de: Die Welle muss in die größte Fertigbohrung der Nabe passen.
  bore.smallest:
    en: The shaft must fill the hub's smallest bore.
    de: Die Welle muss die kleinste Bohrung der Nabe ausfüllen.
  bore.not_listed:
    en: This hub is made only with the listed bores, and {{ shaft }} is not one of them.
    de: Diese Nabe gibt es nur mit den aufgeführten Bohrungen, und {{ shaft }} gehört nicht dazu.
  hub.needs_key:
    en: This hub drives through a feather key, and the shaft has none.
    de: Diese Nabe überträgt über eine Passfeder, und die Welle hat keine.
  hub.keyless_on_keyed_shaft:
    en: This hub holds by friction and is rated on a plain shaft, but the shaft has a keyway.
    de: Diese Nabe hält durch Reibschluss und ist für eine glatte Welle bemessen, doch die Welle hat eine Passfedernut.
  hub.unwanted_spline:
    en: This hub needs a splined shaft, and the drive does not ask for a spline.
    de: Diese Nabe braucht eine Zahnwelle, und der Antrieb verlangt keine Verzahnung.
  hub.pump_spline:
    en: This hub needs a splined pump shaft, whose profile KTR must match.
    de: Diese Nabe braucht eine verzahnte Pumpenwelle, deren Profil KTR abgleichen muss.
  hub.spline:
    en: The splined shaft is taken to be the load's, and its hub is splined. State the profile with the order.
    de: Als Zahnwelle gilt die der Last, und ihre Nabe ist verzahnt. Das Profil ist bei der Bestellung anzugeben.
  hub.no_spline:
    en: The splined shaft is taken to be the load's, and no splined hub is listed for it.
    de: Als Zahnwelle gilt die der Last, und für sie ist keine verzahnte Nabe aufgeführt.
  hub.on_request:
    en: This hub is made on request only.
    de: Diese Nabe gibt es nur auf Anfrage.
  hub.key_backlash:
    en: A hub held only by key and setscrew does not stay free of backlash in reversing duty.
    de: Eine nur mit Passfeder und Feststellschraube gehaltene Nabe bleibt im Reversierbetrieb nicht spielfrei.
  hub.key_backlash_in_servo:
    en: A hub held only by key and setscrew develops backlash in reversing duty; a clamping hub does not.
    de: Eine nur mit Passfeder und Feststellschraube gehaltene Nabe bekommt im Reversierbetrieb Spiel, eine Klemmnabe nicht.
  keyway.pressure:
    en: One standard key bears the highest torque, over the hub's length up to 1.3 shaft diameters.
    de: Eine genormte Passfeder trägt das höchste Drehmoment, über die Nabenlänge bis zum 1,3-fachen Wellendurchmesser.
  keyway.permissible_pressure:
    en: The pressure on the keyway should stay within the limit of the hub material. This is an estimate; the customer must verify the joint.
    de: Die Pressung in der Passfedernut soll unter der Grenze des Nabenwerkstoffs bleiben. Dies ist eine Abschätzung; die Verbindung ist vom Kunden zu prüfen.
  keyway.warm_polyamide:
    en: The catalogue gives no permissible keyway pressure for polyamide at {{ temperature }}.
    de: Für Polyamid bei {{ temperature }} nennt der Katalog keine zulässige Pressung in der Passfedernut.
