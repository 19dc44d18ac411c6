rules:
  inertia.slide:
    en: The slide and workpiece act on the screw as an inertia.
    de: Schlitten und Werkstück wirken an der Spindel als Massenträgheitsmoment.
  inertia.geared_slide:
    en: The slide's inertia is referred through the gearbox to the coupling on the motor shaft.
    de: Die Trägheit des Schlittens wird über das Getriebe auf die Kupplung an der Motorwelle bezogen.
  inertia.driven:
    en: The driven inertia is the load's, at the speed of the coupling.
    de: Die angetriebene Trägheit ist die der Last, bezogen auf die Kupplungsdrehzahl.
  inertia.driven_with_slide:
    en: The driven inertia is that of the screw and the slide.
    de: Die angetriebene Trägheit ist die von Spindel und Schlitten.
  inertia.driver_half:
    en: The coupling half on the driving side counts with its hub, or else as half of the coupling.
    de: Die antriebsseitige Kupplungshälfte zählt mit ihrer Nabe, sonst als halbe Kupplung.
  inertia.load_half:
    en: The coupling half on the load side counts with its hub, or else as half of the coupling.
    de: Die lastseitige Kupplungshälfte zählt mit ihrer Nabe, sonst als halbe Kupplung.
  inertia.driving_side:
    en: The driving side includes its coupling half.
    de: Zur Antriebsseite gehört ihre Kupplungshälfte.
  inertia.load_side:
    en: The load side includes its coupling half.
    de: Zur Lastseite gehört ihre Kupplungshälfte.
  inertia.unknown_driver_share:
    en: Without both inertias, the whole shock of the driver is taken to reach the coupling.
    de: Ohne beide Massenträgheitsmomente gelangt der Antriebsstoß annahmegemäß ganz zur Kupplung.
  inertia.driver_share:
    en: The coupling carries the share of the driver's shock that accelerates the load side.
    de: Die Kupplung überträgt den Anteil des Antriebsstoßes, der die Lastseite beschleunigt.
  inertia.driver_share_without_halves:
    en: The coupling's inertia is not listed, so the driver's shock is shared in the worst way that it could cause.
    de: Die Trägheit der Kupplung ist nicht angegeben; der Antriebsstoß wird so ungünstig verteilt, wie sie es bewirken könnte.
  inertia.unknown_load_share:
    en: Without both inertias, the whole shock of the load is taken to reach the coupling.
    de: Ohne beide Massenträgheitsmomente gelangt der Laststoß annahmegemäß ganz zur Kupplung.
  inertia.load_share:
    en: The coupling carries the share of the load's shock that slows the driving side.
    de: Die Kupplung überträgt den Anteil des Laststoßes, der die Antriebsseite verzögert.
  inertia.load_share_without_halves:
    en: The coupling's inertia is not listed, so the load's shock is shared in the worst way that it could cause.
    de: Die Trägheit der Kupplung ist nicht angegeben; der Laststoß wird so ungünstig verteilt, wie sie es bewirken könnte.
