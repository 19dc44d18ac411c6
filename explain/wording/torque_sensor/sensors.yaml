rules:
  sensor.torque_to_measure:
    en: The rated torque is to be measured, or a larger one where that is stated.
    de: Zu messen ist das Nenndrehmoment oder ein größeres, wenn es angegeben ist.
  sensor.range:
    en: The measuring range must cover the torque to be measured.
    de: Der Messbereich muss das zu messende Drehmoment abdecken.
  sensor.overload:
    en: No peak may exceed the static load limit. A torque limiter can protect a smaller sensor.
    de: Keine Spitze darf die statische Grenzlast überschreiten. Ein Drehmomentbegrenzer kann eine kleinere Messwelle schützen.
  sensor.peak_off_scale:
    en: The sensor bears the peak of {{ highest_torque }}, but cannot measure it.
    de: Die Messwelle erträgt die Spitze von {{ highest_torque }}, kann sie aber nicht messen.
  sensor.error:
    en: The inaccuracy is a share of the measuring range, not of the reading.
    de: Die Ungenauigkeit bezieht sich auf den Messbereich, nicht auf den Messwert.
  sensor.error_in_second_range:
    en: The torque fits the second, smaller measuring range, whose error is smaller too.
    de: Das Drehmoment passt in den zweiten, kleineren Messbereich, dessen Fehler ebenfalls kleiner ist.
  sensor.accuracy:
    en: The sensor's inaccuracy must not exceed the error that is allowed.
    de: Die Ungenauigkeit der Messwelle darf den erlaubten Fehler nicht überschreiten.
  sensor.coarse:
    en: The sensor is large for a torque of {{ T_measured }}, since its error can reach {{ measuring_error }}. If that is too much, state the error allowed.
    de: Die Messwelle ist groß für ein Drehmoment von {{ T_measured }}, denn ihr Fehler kann {{ measuring_error }} erreichen. Ist das zu viel, geben Sie den erlaubten Messfehler an.
  sensor.speed_signal:
    en: The sensor must give a speed signal.
    de: Die Messwelle muss ein Drehzahlsignal liefern.
  sensor.current_output:
    en: The sensor must have an output of 4 to 20 mA.
    de: Die Messwelle muss einen Ausgang von 4 bis 20 mA haben.
  sensor.offer_customised:
    en: A customised measuring shaft is offered beyond the standard torques, or for a current output.
    de: Eine kundenspezifische Messwelle wird oberhalb der Standarddrehmomente oder für einen Stromausgang angeboten.
  sensor.customised_range:
    en: KTR makes customised measuring shafts up to this range.
    de: Bis zu diesem Messbereich fertigt KTR kundenspezifische Messwellen.
  sensor.axial_force:
    en: The axial force must not exceed the sensor's limit.
    de: Die Axialkraft darf den Grenzwert der Messwelle nicht überschreiten.
  sensor.radial_force:
    en: The radial force must not exceed the sensor's limit.
    de: Die Radialkraft darf den Grenzwert der Messwelle nicht überschreiten.
  sensor.bending:
    en: The bending moment must not exceed the sensor's limit.
    de: Das Biegemoment darf den Grenzwert der Messwelle nicht überschreiten.
  sensor.side_load_share:
    en: Side loads that act together each use a share of their limit.
    de: Nebenlasten, die zusammen wirken, nutzen je einen Anteil ihres Grenzwerts.
  sensor.side_loads_together:
    en: The catalogue does not say that the limits hold all at once, so KTR must confirm shares that sum to more than 1.
    de: Der Katalog sagt nicht, dass die Grenzwerte zugleich gelten; Anteile mit einer Summe über 1 muss daher KTR bestätigen.
  sensor.coupling:
    en: KTR recommends {{ recommended_coupling }} at both ends. Check it for this drive as a coupling, since it has its own sizing method.
    de: KTR empfiehlt an beiden Enden {{ recommended_coupling }}. Sie ist für diesen Antrieb als Kupplung zu prüfen, da sie ihr eigenes Auslegungsverfahren hat.
  sensor.no_fixed_coupling:
    en: No coupling is fixed for this sensor. Select one for each end.
    de: Für diese Messwelle ist keine Kupplung festgelegt. Für jedes Ende ist eine auszuwählen.
  sensor.combination_speed:
    en: Above the speed of the recommended couplings, KTR must choose and balance the hubs.
    de: Oberhalb der Drehzahl der empfohlenen Kupplungen muss KTR die Naben wählen und auswuchten.
  sensor.driver_bore:
    en: The driver shaft must fit the recommended coupling, or KTR must choose another.
    de: Die Antriebswelle muss in die empfohlene Kupplung passen, sonst muss KTR eine andere wählen.
  sensor.load_bore:
    en: The load shaft must fit the recommended coupling, or KTR must choose another.
    de: Die Abtriebswelle muss in die empfohlene Kupplung passen, sonst muss KTR eine andere wählen.
  sensor.shaft_gap:
    en: The sensor with its recommended couplings fills this shaft gap.
    de: Die Messwelle füllt mit den empfohlenen Kupplungen diesen Wellenabstand.
  sensor.longer_than_gap:
    en: The sensor must fit between the shaft ends.
    de: Die Messwelle muss zwischen die Wellenenden passen.
  sensor.displacement:
    en: The couplings must take up the displacement. The catalogue gives no limit for the combination.
    de: Die Kupplungen müssen die Verlagerung aufnehmen. Für die Kombination nennt der Katalog keinen Grenzwert.
  sensor.room_across:
    en: The housing and the recommended couplings need room too.
    de: Auch das Gehäuse und die empfohlenen Kupplungen brauchen Platz.
  sensor.room_along:
    en: With its recommended couplings the sensor is longer.
    de: Mit den empfohlenen Kupplungen ist die Messwelle länger.
