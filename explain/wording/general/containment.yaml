rules:
  sealed.drive:
    en: The drive is to be sealed hermetically.
    de: Der Antrieb soll hermetisch dicht sein.
  sealed.by_application:
    en: The machine is described as sealed, and this coupling needs a shaft that passes through its housing.
    de: Die Maschine ist als dicht beschrieben, und diese Kupplung braucht eine durch das Gehäuse geführte Welle.
  sealed.ranks_first:
    en: A sealed machine calls for a magnetic coupling.
    de: Eine dichte Maschine verlangt eine Magnetkupplung.
  sealed.no_shroud_for_pressure:
    en: This coupling seals nothing, so the shaft seal of the machine must hold the pressure. Require hermetic for a containment shroud.
    de: Diese Kupplung dichtet nicht, den Druck muss die Wellendichtung der Maschine halten. Für einen Spalttopf ist hermetisch zu fordern.
  sealed.no_shroud_for_medium:
    en: This coupling stands outside the medium and is checked for the ambient temperature only. That must include heat from the shaft.
    de: Diese Kupplung liegt außerhalb des Mediums und wird nur auf die Umgebungstemperatur geprüft. Diese muss die Wärme aus der Welle einschließen.
  slip.drive:
    en: The coupling is to slip at overload.
    de: Die Kupplung soll bei Überlast rutschen.
  slip.cannot:
    en: The drive states a slip, and this coupling is not made to slip.
    de: Der Antrieb nennt einen Schlupf, und diese Kupplung ist nicht zum Rutschen gebaut.
names:
  sealed_drive: {en: Sealed drive, de: Dichter Antrieb}
  slipping_drive: {en: Slipping drive, de: Rutschender Antrieb}
  pressure: {en: Pressure of the medium, de: Druck des Mediums}
  medium_temperature: {en: Temperature of the medium, de: Temperatur des Mediums}
  slip_speed: {en: Slip speed, de: Schlupfdrehzahl}
  slip_share: {en: Share of the cycle spent slipping, de: Schlupfanteil am Zyklus}
checks:
  pressure: {en: Pressure, de: Druck}
  medium_temperature: {en: Temperature of the medium, de: Temperatur des Mediums}
  slip_heat: {en: Heat of slipping, de: Schlupfwärme}
values:
  sealed: {en: sealed, de: dicht}
  eddy_current_free: {en: free of eddy currents, de: wirbelstromfrei}
  dry_running: {en: fit for dry running, de: trockenlaufgeeignet}
