rules:
  evolastic.rim_speed:
    en: The overview states 60 m/s with dynamic balancing. The rim of the flange runs faster.
    de: Die Übersicht nennt 60 m/s mit dynamischem Wuchten. Der Rand des Flansches läuft schneller.
  evolastic.two_rings:
    en: Two rings take a radial offset by tilting the spacer, at most by the angle of one ring over the shaft gap.
    de: Zwei Ringe nehmen Radialversatz durch Neigen des Zwischenstücks auf, höchstens um den Winkel eines Rings über den Wellenabstand.
  evolastic.beyond_one_ring:
    en: The catalogue lists displacements for one ring only. KTR must confirm more for the double-cardanic types.
    de: Der Katalog nennt Verlagerungen nur für einen Ring. Mehr muss KTR für die doppelkardanischen Bauarten bestätigen.
  evolastic.hydrostatic:
    en: For the listed hydrostatic machines, the simplified method applies to EVOLASTIC too.
    de: Für die aufgeführten hydrostatischen Maschinen gilt das vereinfachte Verfahren auch für EVOLASTIC.
  evolastic.borrowed_factor:
    en: The table of operating factors names only FLE-PA and MONOLASTIC. Its factor is borrowed, as the method includes EVOLASTIC.
    de: Die Tabelle der Betriebsfaktoren nennt nur FLE-PA und MONOLASTIC. Ihr Faktor wird übernommen, da das Verfahren EVOLASTIC einschließt.
  evolastic.spline_profile:
    en: The catalogue lists no profiles for the splined hubs, so KTR must confirm the one wanted.
    de: Der Katalog nennt keine Profile für die verzahnten Naben, daher muss KTR das gewünschte bestätigen.
  evolastic.no_hub:
    en: Type {{ type }} has no hub for this shaft. The ring is bolted to a part that the customer provides.
    de: Bauart {{ type }} hat keine Nabe für diese Welle. Der Ring wird an ein Teil des Kunden geschraubt.
names:
  angular_stiffness: {en: Angular stiffness, de: Winkelsteifigkeit}
