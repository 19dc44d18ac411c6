rules:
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
