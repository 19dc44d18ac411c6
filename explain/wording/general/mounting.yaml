rules:
  flywheel.fit_none:
    en: The flywheel is not among those listed for this size.
    de: Das Schwungrad gehört nicht zu den für diese Größe aufgeführten.
  flywheel.fit_possible:
    en: The SAE marks of this size are lost, and its element is no larger than this flywheel.
    de: Die SAE-Markierungen dieser Größe fehlen, und ihr Element ist nicht größer als dieses Schwungrad.
  flywheel.fit_listed:
    en: The flywheel is listed for this size.
    de: Das Schwungrad ist für diese Größe aufgeführt.
  flywheel.fit_likely:
    en: The mark for this flywheel is lost, but other figures of the table point to it.
    de: Die Markierung für dieses Schwungrad fehlt, doch andere Werte der Tabelle weisen darauf hin.
  flywheel.listed:
    en: The flange must fit the flywheel, by its size to SAE J620.
    de: Der Flansch muss zum Schwungrad passen, nach dessen Größe gemäß SAE J620.
  flywheel.unconfirmed:
    en: The SAE marks of this size are lost in the catalogue text. KTR must confirm a flange for flywheel {{ flywheel }}.
    de: Die SAE-Markierungen dieser Größe fehlen im Katalogtext. KTR muss einen Flansch für Schwungrad {{ flywheel }} bestätigen.
  flywheel.not_listed:
    en: This size has no flange for flywheel {{ flywheel }}. KTR makes special flanges on request.
    de: Diese Größe hat keinen Flansch für Schwungrad {{ flywheel }}. Sonderflansche fertigt KTR auf Anfrage.
  flywheel.unlikely:
    en: A size that probably has this flange goes before one that probably has not.
    de: Eine Größe, die diesen Flansch wahrscheinlich hat, geht vor einer, die ihn wahrscheinlich nicht hat.
  flywheel.ends_in_shaft:
    en: The driver ends in a shaft, and no flywheel is named.
    de: Der Antrieb endet in einer Welle, und ein Schwungrad ist nicht genannt.
  flywheel.no_driver_hub:
    en: This type is bolted to a flywheel and has no hub for the shaft of the driver.
    de: Diese Bauart wird an ein Schwungrad geschraubt und hat keine Nabe für die Antriebswelle.
  flywheel.unused_shaft:
    en: The flange goes on the flywheel, so the stated shaft of the driver is not used.
    de: Der Flansch sitzt am Schwungrad, die angegebene Antriebswelle bleibt daher ungenutzt.
  flywheel.diameter:
    en: The flange is as large as the flywheel; without one, as the smallest listed.
    de: Der Flansch ist so groß wie das Schwungrad; ohne Angabe so groß wie das kleinste aufgeführte.
  flywheel.code:
    en: The order names the flywheel, or the special flange of the engine.
    de: Die Bestellung nennt das Schwungrad oder den Sonderflansch des Motors.
  flywheel.lightest_flange:
    en: The lightest flange passes the most of a shock on to the coupling, so it counts here.
    de: Der leichteste Flansch gibt von einem Stoß am meisten an die Kupplung weiter und zählt daher hier.
  engine.flange:
    en: The catalogue shows this flange for the engine.
    de: Der Katalog zeigt diesen Flansch für den Motor.
  engine.flange_diameter:
    en: The flange for this engine sets the diameter, unless the coupling itself is larger.
    de: Der Flansch für diesen Motor bestimmt den Durchmesser, sofern die Kupplung selbst nicht größer ist.
  engine.listed:
    en: The catalogue shows this size on this engine. The torque is checked separately.
    de: Der Katalog zeigt diese Größe an diesem Motor. Das Drehmoment wird gesondert geprüft.
  engine.by_its_end:
    en: This size is not shown on this engine, so the stated flywheel or shaft decides the fit.
    de: Diese Größe ist an diesem Motor nicht gezeigt, daher entscheidet das angegebene Schwungrad oder die Welle.
  engine.not_listed:
    en: This size is not shown on this engine. State the flywheel, or ask KTR for a special flange.
    de: Diese Größe ist an diesem Motor nicht gezeigt. Schwungrad angeben oder bei KTR einen Sonderflansch anfragen.
  engine.unlisted_ranks_lower:
    en: A size that the catalogue shows on the engine goes first.
    de: Eine Größe, die der Katalog am Motor zeigt, geht vor.
  engine.end_float:
    en: DEUTZ asks the user to check the end float of the crankshaft after fitting the coupling.
    de: DEUTZ verlangt, nach dem Kupplungsanbau das Längsspiel der Kurbelwelle zu prüfen.
  spline.wanted:
    en: The shaft of the load is splined.
    de: Die Welle der Last ist verzahnt.
  spline.diameter:
    en: The shaft is as thick as the nominal diameter of its spline.
    de: Die Welle ist so dick wie der Nenndurchmesser ihrer Verzahnung.
  spline.other_diameter:
    en: The stated shaft of the load does not match the nominal diameter of the spline.
    de: Die angegebene Abtriebswelle passt nicht zum Nenndurchmesser der Verzahnung.
  spline.listed:
    en: A clamping hub with this spline is listed for this size.
    de: Für diese Größe ist eine Klemmnabe mit dieser Verzahnung aufgeführt.
  spline.not_listed:
    en: No hub with this spline is listed for this size. KTR must confirm the profile.
    de: Für diese Größe ist keine Nabe mit dieser Verzahnung aufgeführt. KTR muss das Profil bestätigen.
names:
  flywheel_fit: {en: Fit of the flywheel, de: Passung des Schwungrads}
  ends_in_shaft: {en: Driver ends in a shaft, de: Antrieb endet in einer Welle}
  flange_code: {en: Flange in the order, de: Flansch in der Bestellung}
  engine_flange: {en: Flange for the engine, de: Flansch für den Motor}
  splined_load: {en: Splined load shaft, de: Verzahnte Abtriebswelle}
  flywheel_diameters: {en: Flange diameters by flywheel, de: Flanschdurchmesser je Schwungrad}
  flange_reach: {en: Largest conceivable flange over the largest likely one, de: Größter denkbarer Flansch zum größten wahrscheinlichen}
  spline_diameters: {en: Nominal diameters of splines, de: Nenndurchmesser der Verzahnungen}
  engine: {en: Engine model, de: Motortyp}
  pump_spline: {en: Spline of the pump shaft, de: Verzahnung der Pumpenwelle}
  flywheels: {en: Flywheel sizes, de: Schwungradgrößen}
  smallest_flywheel: {en: Smallest flywheel, de: Kleinstes Schwungrad}
  flywheels_unconfirmed: {en: Flywheel sizes unconfirmed, de: Schwungradgrößen unbestätigt}
  unconfirmed_flywheels: {en: Unconfirmed flywheel sizes, de: Unbestätigte Schwungradgrößen}
  engine_flanges: {en: Flanges by engine, de: Flansche je Motor}
  engine_flange_diameters: {en: Flange diameters by engine, de: Flanschdurchmesser je Motor}
  spline_hubs: {en: Hub codes by spline, de: Nabencodes je Verzahnung}
  lightest_flange_inertia: {en: Inertia of the driving side with the lightest flange, de: Trägheitsmoment der Antriebsseite mit dem leichtesten Flansch}
  driver_side_inertia: {en: Inertia of the coupling's driving side, de: Trägheitsmoment der Antriebsseite der Kupplung}
  load_side_inertia: {en: Inertia of the coupling's load side, de: Trägheitsmoment der Lastseite der Kupplung}
  warm_stiffness: {en: Dynamic torsional stiffness at 60 °C, de: Dynamische Drehfedersteife bei 60 °C}
  warm_damping: {en: Relative damping at 60 °C, de: Verhältnismäßige Dämpfung bei 60 °C}
  T_Kmax1: {en: Torque for rare impacts, de: Drehmoment für seltene Stöße}
  continuous_speed: {en: Operating speed of the coupling, de: Betriebsdrehzahl der Kupplung}
  former_speed: {en: Speed limit of the older edition, de: Drehzahlgrenze der älteren Ausgabe}
checks:
  engine: {en: Engine, de: Motor}
  pump_spline: {en: Spline profile, de: Verzahnungsprofil}
values:
  likely: {en: likely, de: wahrscheinlich}
  possible: {en: possible, de: möglich}
  other: {en: other, de: sonstige}
