rules:
  minex_s.beyond_the_family:
    en: This version has no ratings of its own, and the overview states no higher torque for any containment shroud.
    de: Diese Ausführung hat keine eigenen Kennwerte, und die Übersicht nennt für keinen Spalttopf ein höheres Drehmoment.
  minex_s.margin:
    en: The catalogue gives no margin against tear-off. This one is our own; a larger operating factor replaces it.
    de: Der Katalog nennt keine Reserve gegen Abreißen. Diese ist unsere eigene; ein größerer Betriebsfaktor ersetzt sie.
  minex_s.tear_off:
    en: Above the tear-off torque the magnets stop transmitting, so it must cover the highest torque with a margin.
    de: Oberhalb des Abreißmoments übertragen die Magnete nicht mehr, daher muss es das höchste Drehmoment mit Reserve abdecken.
  minex_s.no_method:
    en: The catalogue has no sizing method for MINEX-S, only the tear-off torque at 20 °C. KTR must confirm the size.
    de: Der Katalog hat für MINEX-S kein Auslegungsverfahren, nur das Abreißmoment bei 20 °C. KTR muss die Größe bestätigen.
  minex_s.warm_magnets:
    en: Warm magnets tear off sooner. The curve for this is not in the catalogue text, and the margin does not allow for it.
    de: Warme Magnete reißen früher ab. Die Kurve dazu fehlt im Katalogtext, und die Reserve berücksichtigt dies nicht.
  minex_s.pressure:
    en: The nominal pressure of the containment shroud must cover that of the medium. Stronger shrouds are special solutions.
    de: Der Nenndruck des Spalttopfs muss den des Mediums abdecken. Stärkere Spalttöpfe sind Sonderlösungen.
  minex_s.uprated_pressure:
    en: The table allows this pressure, but the overview states less for ceramic shrouds.
    de: Die Tabelle lässt diesen Druck zu, die Übersicht nennt für keramische Spalttöpfe aber weniger.
  minex_s.medium_temperature:
    en: Shroud and magnets must bear the temperature of the medium. The lowest of their limits counts.
    de: Spalttopf und Magnete müssen die Temperatur des Mediums ertragen. Es zählt die niedrigste ihrer Grenzen.
  minex_s.cold_medium:
    en: The catalogue gives no lowest temperature for shroud and magnets.
    de: Der Katalog nennt für Spalttopf und Magnete keine tiefste Temperatur.
  minex_s.eddy_currents:
    en: Eddy currents heat a metal shroud. A pumped liquid usually carries the heat away; otherwise it needs cooling.
    de: Wirbelströme erwärmen einen metallischen Spalttopf. Eine geförderte Flüssigkeit führt die Wärme meist ab; sonst ist zu kühlen.
  minex_s.no_liquid:
    en: Where no liquid cools the shroud, one without eddy currents goes first.
    de: Wo keine Flüssigkeit den Spalttopf kühlt, geht einer ohne Wirbelströme vor.
  minex_s.outer_magnets:
    en: Below 150 °C, KTR advises NdFeB magnets for the outer rotor.
    de: Unter 150 °C empfiehlt KTR NdFeB-Magnete für den Außenrotor.
  minex_s.magnets_at_their_limit:
    en: NdFeB magnets are advised only below 150 °C.
    de: NdFeB-Magnete werden nur unter 150 °C empfohlen.
names:
  shroud_code: {en: Containment shroud in the order, de: Spalttopf in der Bestellung}
  S_M: {en: Margin against tear-off, de: Reserve gegen Abreißen}
  tear_off_margin: {en: Least margin against tear-off, de: Mindestreserve gegen Abreißen}
  warm_magnet_temperature: {en: Temperature up to which magnets count as cold, de: "Temperatur, bis zu der Magnete als kalt gelten"}
  nominal_pressure: {en: Nominal pressure of the shroud, de: Nenndruck des Spalttopfs}
  highest_pressure: {en: Maximum pressure of the shroud, de: Maximaldruck des Spalttopfs}
  confirmed_pressure: {en: Pressure stated in the overview, de: Druck laut Übersicht}
checks:
  eddy_currents: {en: Eddy currents, de: Wirbelströme}
values:
  inner: {en: inner rotor, de: Innenrotor}
  outer: {en: outer rotor, de: Außenrotor}
  ceramic: {en: oxide ceramic, de: Oxidkeramik}
