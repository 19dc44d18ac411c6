rules:
  hydrostatic.large_inertia:
    en: The inertia of the load is not small beside that of the engine. The catalogue names no figure, so the limit is our own.
    de: Das Trägheitsmoment der Last ist neben dem des Motors nicht klein. Der Katalog nennt keine Zahl, die Grenze ist unsere eigene.
  hydrostatic.needs_small_inertia:
    en: The simplified method holds only for a small inertia on the load side.
    de: Das vereinfachte Verfahren gilt nur für ein kleines Trägheitsmoment auf der Lastseite.
  hydrostatic.many_starts:
    en: The simplified method has no factor for starts as frequent as these.
    de: Das vereinfachte Verfahren hat keinen Faktor für so häufige Anläufe.
  hydrostatic.factor_below_table:
    en: The given operating factor is below the one listed for the machine.
    de: Der vorgegebene Betriebsfaktor liegt unter dem für die Maschine genannten.
  hydrostatic.machine:
    en: The application is one of the machines listed for hydrostatic drives.
    de: Die Anwendung ist eine der für hydrostatische Antriebe genannten Maschinen.
  hydrostatic.factor:
    en: The operating factor is the one listed for the machine.
    de: Der Betriebsfaktor ist der für die Maschine genannte.
  hydrostatic.highest_factor:
    en: The machine is not listed, so the highest factor for hydrostatic drives is taken.
    de: Die Maschine ist nicht aufgeführt, daher gilt der höchste Faktor für hydrostatische Antriebe.
  hydrostatic.unlisted_machine:
    en: This coupling is sized for hydrostatic drives only, and the catalogue has no operating factor for this machine.
    de: Diese Kupplung wird nur für hydrostatische Antriebe ausgelegt, und für diese Maschine nennt der Katalog keinen Betriebsfaktor.
  hydrostatic.rated_torque:
    en: The rated torque of the coupling must cover the engine's, allowing for machine and temperature.
    de: Das Nenndrehmoment der Kupplung muss das des Motors unter Berücksichtigung von Maschine und Temperatur abdecken.
  hydrostatic.peak_torque:
    en: The simplified method has no shock formula, but no peak may exceed the coupling's maximum torque.
    de: Das vereinfachte Verfahren hat keine Stoßformel, doch keine Spitze darf das Maximaldrehmoment der Kupplung übersteigen.
names:
  large_load_inertia: {en: Large inertia of the load, de: Großes Trägheitsmoment der Last}
  small_inertia_share: {en: Share of the driver's inertia that counts as small, de: "Anteil am Trägheitsmoment des Antriebs, der als klein gilt"}
