rules:
  highly_flexible.axial_only:
    en: Only the radial and angular limits depend on the speed.
    de: Nur die Radial- und die Winkelgrenze hängen von der Drehzahl ab.
  highly_flexible.operating_speed:
    en: The catalogue prints an operating speed below the maximum speed, without saying how long the coupling may run between the two.
    de: Der Katalog nennt eine Betriebsdrehzahl unter der Höchstdrehzahl, ohne zu sagen, wie lange die Kupplung dazwischen laufen darf.
