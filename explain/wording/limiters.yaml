rules:
  limiter.operating_torque:
    en: The highest operating torque is the largest of the peak, running and braking torques.
    de: Das höchste Betriebsmoment ist das größte aus Spitzen-, Nenn- und Bremsmoment.
  limiter.plain_operating_torque:
    en: The highest operating torque is the peak that arises in normal work, starting included.
    de: Das höchste Betriebsmoment ist die Spitze, die im normalen Betrieb einschließlich Anlauf auftritt.
  limiter.operating_torque_under_load:
    en: The peak adds to the running torque, so their sum is the highest operating torque.
    de: Der Stoß überlagert das Nennmoment, daher ist ihre Summe das höchste Betriebsmoment.
  limiter.peak_assumed:
    en: The drive does not state its peak torque.
    de: Der Antrieb nennt sein Spitzendrehmoment nicht.
  limiter.stated_operating_torque:
    en: This is the highest torque that the drive actually states.
    de: Dies ist das höchste Drehmoment, das für den Antrieb tatsächlich angegeben ist.
  limiter.peak_not_given:
    en: No peak torque was given, so starting and process peaks are assumed to reach {{ peak_ratio }} times the rated torque, {{ T_AS }}. The setting is {{ set_torque }}. If the real peak is lower, a lower setting protects the machine better; state the peak torque, or a peak ratio of 1 if the torque given is already the highest.
    de: Es ist kein Spitzendrehmoment angegeben, daher werden Anlauf- und Prozessspitzen mit dem {{ peak_ratio }}-Fachen des Nennmoments angenommen, also {{ T_AS }}. Eingestellt werden {{ set_torque }}. Liegt die wirkliche Spitze niedriger, schützt eine niedrigere Einstellung die Maschine besser; geben Sie das Spitzendrehmoment an oder das Spitzenverhältnis 1, wenn das genannte Moment schon das höchste ist.
  limiter.lowest_setting:
    en: The setting lies 30 % above the highest operating torque, rounded up to a tenth of a newton metre.
    de: Das Einstellmoment liegt 30 % über dem höchsten Betriebsmoment, aufgerundet auf ein Zehntel Newtonmeter.
  limiter.setting_at_machine_limit:
    en: The machine survives less than the usual setting, so the limiter is set to what it survives.
    de: Die Maschine verträgt weniger als das übliche Einstellmoment, daher wird auf ihr Grenzmoment eingestellt.
  limiter.setting:
    en: This limiter is ordered with the drive's setting.
    de: Dieser Begrenzer wird mit dem Einstellmoment des Antriebs bestellt.
  limiter.raised_setting:
    en: The spring range starts higher, and the machine survives that, so the setting is raised to its start.
    de: Der Federbereich beginnt höher, und die Maschine verträgt das, daher wird auf seinen Anfang eingestellt.
  limiter.torque_on_hubs:
    en: Shafts and hubs carry every torque up to the setting.
    de: Wellen und Naben übertragen jedes Drehmoment bis zum Einstellmoment.
  limiter.margin:
    en: The setting must lie at least 30 % above the highest operating torque, or the limiter trips in normal work.
    de: Das Einstellmoment muss mindestens 30 % über dem höchsten Betriebsmoment liegen, sonst löst der Begrenzer im normalen Betrieb aus.
  limiter.margin_by_choice:
    en: The setting of {{ T_trip }} lies at least 30 % above the highest operating torque of {{ T_op }}.
    de: Das Einstellmoment von {{ T_trip }} liegt mindestens 30 % über dem höchsten Betriebsmoment von {{ T_op }}.
  limiter.unknown_setting:
    en: The peak adds to a running torque that was not given, so no setting can be worked out.
    de: Der Stoß überlagert ein nicht angegebenes Nennmoment, daher lässt sich kein Einstellmoment berechnen.
  limiter.no_operating_torque:
    en: Without an operating torque it is not checked that the setting lies 30 % above it.
    de: Ohne Betriebsmoment ist nicht geprüft, ob das Einstellmoment 30 % darüber liegt.
  limiter.margin_over_stated_torque:
    en: The setting must lie at least 30 % above the highest torque that was stated.
    de: Das Einstellmoment muss mindestens 30 % über dem höchsten angegebenen Drehmoment liegen.
  limiter.margin_over_assumed_peak:
    en: The setting should lie 30 % above the peak, which was only assumed; otherwise starting may trip the limiter.
    de: Das Einstellmoment sollte 30 % über der nur angenommenen Spitze liegen; sonst kann der Begrenzer beim Anlauf auslösen.
  limiter.machine_protected:
    en: The limiter must trip before the torque exceeds what the machine survives.
    de: Der Begrenzer muss auslösen, bevor das Drehmoment übersteigt, was die Maschine verträgt.
  limiter.range_top:
    en: The springs must reach the setting.
    de: Die Federn müssen das Einstellmoment erreichen.
  limiter.range_bottom:
    en: The springs cannot be set below their range, so a limiter can also be too big.
    de: Die Federn lassen sich nicht unter ihren Bereich einstellen; ein Begrenzer kann also auch zu groß sein.
  limiter.raised_into_range:
    en: The setting is raised from {{ set_torque }} to {{ T_trip }}, where this spring range starts.
    de: Das Einstellmoment wird von {{ set_torque }} auf {{ T_trip }} angehoben, wo dieser Federbereich beginnt.
  limiter.unused_factors:
    en: No factor for duty, shocks or starts applies to a limiter. Include their effect in the peak torque.
    de: Für Begrenzer gilt kein Betriebs-, Stoß- oder Anlauffaktor. Berücksichtigen Sie deren Wirkung im Spitzendrehmoment.
  limiter.flange_output:
    en: The limiter is taken to sit on one shaft and to carry the customer's own drive component.
    de: Es wird angenommen, dass der Begrenzer auf einer Welle sitzt und ein kundenseitiges Antriebselement trägt.
  limiter.shaft_output:
    en: The drive describes two shafts or a coupling, so the limiter is taken to join shaft to shaft.
    de: Der Antrieb beschreibt zwei Wellen oder eine Kupplung, daher wird eine Welle-Welle-Verbindung angenommen.
  limiter.output_of_connection:
    en: A shaft-to-shaft connection needs a limiter combined with a coupling.
    de: Eine Welle-Welle-Verbindung braucht einen Begrenzer mit Kupplung.
  limiter.only_shaft:
    en: The limiter is taken to sit on the only shaft that was given.
    de: Es wird angenommen, dass der Begrenzer auf der einzigen angegebenen Welle sitzt.
  limiter.only_shaft_keyed:
    en: What is said of the only shaft's key holds for the limiter's hub.
    de: Die Angabe zur Passfeder der einzigen Welle gilt für die Nabe des Begrenzers.
  limiter.output:
    en: "This type has the output needed: {{ output_form }}."
    de: "Diese Bauart hat den benötigten Abtrieb: {{ output_form }}."
  limiter.other_output:
    en: "The output needed is: {{ output_form }}. This type offers: {{ outputs }}."
    de: "Benötigter Abtrieb: {{ output_form }}. Diese Bauart bietet: {{ outputs }}."
  limiter.connection:
    en: This type makes the connection {{ connection }}.
    de: Diese Bauart stellt die Verbindung {{ connection }} her.
  limiter.other_connection:
    en: This type does not make the connection {{ connection }}.
    de: Diese Bauart stellt die Verbindung {{ connection }} nicht her.
  limiter.behaves_as_asked:
    en: On overload this design does what was asked.
    de: Bei Überlast verhält sich diese Ausführung wie gefordert.
  limiter.behaviour:
    en: "On overload this design does what was asked: {{ overload_response }}."
    de: "Bei Überlast verhält sich diese Ausführung wie gefordert: {{ overload_response }}."
  limiter.other_behaviour:
    en: "This design behaves otherwise on overload: {{ overload_response }}."
    de: "Diese Ausführung verhält sich bei Überlast anders: {{ overload_response }}."
  limiter.signal_only:
    en: This design only signals an overload. It never separates and does not limit the torque.
    de: Diese Ausführung meldet eine Überlast nur. Sie trennt nie und begrenzt das Drehmoment nicht.
  limiter.signal_cannot_protect:
    en: Whether the torque stays below {{ max_machine_torque }} depends on how fast the signal stops the drive.
    de: Ob das Drehmoment unter {{ max_machine_torque }} bleibt, hängt davon ab, wie schnell das Signal den Antrieb stoppt.
  limiter.reset:
    en: "After an overload it is reset as asked: {{ reset }}."
    de: "Nach einer Überlast rastet er wie gefordert wieder ein: {{ reset }}."
  limiter.other_reset:
    en: "After an overload it is reset in another way: {{ resets }}."
    de: "Nach einer Überlast rastet er anders wieder ein: {{ resets }}."
  limiter.reset_by_reversing_duty:
    en: This limiter re-engages when the drive reverses, so the control must stop the drive after a trip.
    de: Dieser Begrenzer rastet bei Drehrichtungsumkehr wieder ein; die Steuerung muss den Antrieb nach dem Auslösen daher stillsetzen.
  limiter.wear:
    en: The limiter wears while it slips or ratchets. Switch the drive off on overload, and keep the speed down at high settings; the catalogue gives no figure for that.
    de: Der Begrenzer verschleißt beim Rutschen oder Durchrasten. Schalten Sie den Antrieb bei Überlast ab, und halten Sie die Drehzahl bei hohem Einstellmoment niedrig; einen Wert dafür nennt der Katalog nicht.
  limiter.hard_duty:
    en: Long run-downs and frequent overloads wear this design. An idle-rotation KTR-SI suits them better.
    de: Langer Nachlauf und häufige Überlast verschleißen diese Ausführung. Eine freischaltende KTR-SI eignet sich dafür besser.
  limiter.hoist:
    en: A limiter that slips or separates can drop a lifted load. KTR must approve its place in the drive.
    de: Ein Begrenzer, der rutscht oder trennt, kann eine gehobene Last fallen lassen. KTR muss seinen Platz im Antrieb freigeben.
  limiter.offer_output:
    en: This type is offered only for the output that it has.
    de: Diese Bauart wird nur für den Abtrieb angeboten, den sie hat.
  limiter.offer_signal_only:
    en: A design that only signals is offered only when asked for.
    de: Eine nur meldende Ausführung wird nur auf Wunsch angeboten.
  limiter.offer_on_request:
    en: A type made on request is offered only by name, or where no standard limiter reaches the setting.
    de: Eine Bauart auf Anfrage wird nur namentlich angeboten oder wenn kein Standardbegrenzer das Einstellmoment erreicht.
  limiter.rank_own_drive_component:
    en: The sprocket or pulley would have to be added to this type.
    de: Kettenrad oder Riemenscheibe müssten an dieser Bauart ergänzt werden.
  limiter.rank_backlash:
    en: A servo drive is better served by a backlash-free limiter.
    de: Für einen Servoantrieb eignet sich ein spielfreier Begrenzer besser.
  limiter.rank_slow_release:
    en: Servo axes and machine tools are better served by a limiter that separates quickly.
    de: Für Servoachsen und Werkzeugmaschinen eignet sich ein schnell trennender Begrenzer besser.
  limiter.rank_rugged_drive:
    en: The KTR-SI families are the ones meant for rugged drives.
    de: Für raue Antriebe sind die KTR-SI-Baureihen vorgesehen.
  limiter.rank_hard_duty:
    en: Idle rotation is preferred for large inertias and frequent overloads.
    de: Bei großen Schwungmassen und häufiger Überlast wird die Freischaltausführung bevorzugt.
  limiter.rank_dropped_load:
    en: In a hoist, a limiter that keeps carrying the load is preferred.
    de: Im Hubwerk wird ein lasthaltender Begrenzer bevorzugt.
  limiter.unusual_ambient:
    en: The ambient temperature lies outside that of an ordinary workshop.
    de: Die Umgebungstemperatur liegt außerhalb der einer gewöhnlichen Werkhalle.
  limiter.temperature_unknown:
    en: The catalogue gives no temperature range for torque limiters. KTR must confirm {{ min_temperature }} to {{ temperature }}.
    de: Der Katalog nennt für Drehmomentbegrenzer keinen Temperaturbereich. KTR muss {{ min_temperature }} bis {{ temperature }} bestätigen.
  limiter.ordinary_temperature:
    en: The catalogue gives no temperature range for torque limiters. An ordinary indoor temperature such as this is taken to be covered.
    de: Der Katalog nennt für Drehmomentbegrenzer keinen Temperaturbereich. Eine gewöhnliche Raumtemperatur wie diese gilt als abgedeckt.
  limiter.vertical:
    en: The catalogue does not say whether limiters may run on a vertical shaft.
    de: Der Katalog sagt nicht, ob Begrenzer auf einer senkrechten Welle laufen dürfen.
  limiter.shallow_keyway:
    en: A bore above {{ full_keyway_bore }} needs the shallow keyway of DIN 6885 sheet 3, and a key to match.
    de: Eine Bohrung über {{ full_keyway_bore }} braucht die flache Nut nach DIN 6885 Blatt 3 und die passende Feder.
  limiter.friction_between_bores:
    en: No friction torque is listed for {{ shaft }}, and it does not rise steadily with the bore.
    de: Für {{ shaft }} ist kein Reibschlussmoment angegeben, und es steigt nicht stetig mit der Bohrung.
  limiter.no_spline:
    en: No limiter is listed with a splined bore.
    de: Kein Begrenzer ist mit verzahnter Bohrung aufgeführt.
  limiter.second_shaft:
    en: This type sits on the driver's shaft alone. The load shaft of {{ load_shaft }} is no part of it and was not checked.
    de: Diese Bauart sitzt nur auf der Antriebswelle. Die Abtriebswelle von {{ load_shaft }} gehört nicht dazu und wurde nicht geprüft.
  limiter.displacement:
    en: The catalogue permits no displacement for this type. Misaligned shafts need a combination with a coupling.
    de: Der Katalog nennt für diese Bauart keine zulässige Verlagerung. Versetzte Wellen brauchen eine Kombination mit Kupplung.
  limiter.gap_unknown:
    en: The catalogue gives no distance between shaft ends for limiters. KTR must confirm {{ shaft_gap }}.
    de: Der Katalog nennt für Begrenzer keinen Wellenabstand. KTR muss {{ shaft_gap }} bestätigen.
  limiter.gap_too_wide:
    en: The whole combination is {{ length }} long and cannot bridge {{ shaft_gap }}.
    de: Die ganze Kombination ist {{ length }} lang und kann {{ shaft_gap }} nicht überbrücken.
  limiter.widest_component:
    en: The drive component must not be wider than the limiter can take.
    de: Das Antriebselement darf nicht breiter sein, als der Begrenzer aufnehmen kann.
  limiter.narrowest_component:
    en: The drive component must be wide enough to be clamped between the linings.
    de: Das Antriebselement muss breit genug sein, um zwischen den Belägen geklemmt zu werden.
  limiter.teeth_to_order:
    en: The order names the teeth asked for, or else those of the listed sprocket or pulley.
    de: Die Bestellung nennt die geforderte Zähnezahl, sonst die des aufgeführten Kettenrads oder der Riemenscheibe.
  limiter.fewest_teeth:
    en: With the listed pitch, fewer teeth do not clear the limiter.
    de: Bei der aufgeführten Teilung lassen weniger Zähne dem Begrenzer keinen Platz.
  limiter.own_teeth:
    en: No sprocket or pulley is listed for this type. KTR must confirm that one with {{ teeth }} teeth fits.
    de: Für diese Bauart ist weder Kettenrad noch Riemenscheibe aufgeführt. KTR muss bestätigen, dass {{ teeth }} Zähne passen.
  limiter.component_diameter:
    en: The diameter of the sprocket or pulley is not printed and may exceed {{ max_diameter }}.
    de: Der Durchmesser von Kettenrad oder Riemenscheibe ist nicht angegeben und kann {{ max_diameter }} überschreiten.
  limiter.radial_force:
    en: The flange must bear the radial force. Only KTR-SI FRE has a printed limit; more is on request.
    de: Der Flansch muss die Radialkraft tragen. Nur für KTR-SI FRE ist eine Grenze angegeben; mehr gibt es auf Anfrage.
  limiter.axial_force:
    en: The flange must bear the axial force. Only KTR-SI FRE has a printed limit; more is on request.
    de: Der Flansch muss die Axialkraft tragen. Nur für KTR-SI FRE ist eine Grenze angegeben; mehr gibt es auf Anfrage.
  limiter.partner_running_torque:
    en: The coupling carries the drive's running torque.
    de: Die Kupplung überträgt das Nennmoment des Antriebs.
  limiter.partner_running_torque_unknown:
    en: Without a rated torque, the coupling is sized to carry the highest operating torque all the time.
    de: Ohne Nennmoment wird die Kupplung so ausgelegt, dass sie das höchste Betriebsmoment dauernd überträgt.
  limiter.partner_whole_torque:
    en: The setting is the whole torque through the coupling; no running torque adds to it.
    de: Das Einstellmoment ist das gesamte Drehmoment durch die Kupplung; es kommt kein Nennmoment hinzu.
  limiter.partner_lower_rating:
    en: In this combination the catalogue prints a lower maximum torque for the coupling, and that one counts.
    de: Für diese Kombination nennt der Katalog ein niedrigeres Maximaldrehmoment der Kupplung, und dieses gilt.
  ruflex.layering:
    en: Single and double layering are the usual ones; triple layering is a last resort.
    de: Einfache und doppelte Schichtung sind üblich; die dreifache ist der letzte Ausweg.
  ruflex.triple_layering:
    en: Triple layering wears fast and loses torque while slipping. Use it only where room is short.
    de: Die dreifache Schichtung verschleißt schnell und verliert beim Rutschen an Drehmoment. Nur bei Platzmangel einsetzen.
  ruflex.special_spring:
    en: A setting down to {{ T_set_special }} needs a special disk spring from KTR.
    de: Ein Einstellmoment bis hinab zu {{ T_set_special }} braucht eine Sondertellerfeder von KTR.
  ktr-si.speed_ceiling:
    en: Only the idle-rotation design has a printed speed limit, and a design that stays in contact is not taken to run faster.
    de: Nur für die Freischaltausführung ist eine Drehzahlgrenze angegeben; eine Ausführung, die in Kontakt bleibt, gilt nicht als schneller.
  ktr-si.family_speed:
    en: No KTR-SI of any size is listed for a higher speed.
    de: Keine KTR-SI irgendeiner Größe ist für eine höhere Drehzahl aufgeführt.
  syntex-nc.disputed_range:
    en: One of three pages ends this spring range at {{ T_set_undisputed }}. Have the setting confirmed with the order.
    de: Eine von drei Seiten lässt diesen Federbereich bei {{ T_set_undisputed }} enden. Lassen Sie das Einstellmoment mit der Bestellung bestätigen.

names:
  set_torque: {en: Set torque, de: Einstellmoment}
  max_machine_torque: {en: Torque that the machine survives, de: Grenzmoment der Maschine}
  overload_behaviour: {en: Behaviour on overload, de: Verhalten bei Überlast}
  reset: {en: Reset after an overload, de: Wiedereinrasten nach Überlast}
  output_form: {en: Output, de: Abtrieb}
  large_inertia: {en: "Large inertia, long run-down", de: "Große Schwungmasse, langer Nachlauf"}
  frequent_overloads: {en: Frequent overloads, de: Häufige Überlast}
  drive_width: {en: Width of the sprocket or pulley, de: Breite von Kettenrad oder Riemenscheibe}
  teeth: {en: Teeth of the sprocket or pulley, de: Zähnezahl von Kettenrad oder Riemenscheibe}
  stated: {en: Facts given, de: Angegebene Werte}
  T_op: {en: Highest operating torque, de: Höchstes Betriebsmoment}
  T_op_stated: {en: Highest torque stated, de: Höchstes angegebenes Drehmoment}
  T_trip: {en: Setting of this limiter, de: Einstellmoment dieses Begrenzers}
  T_N_partner: {en: Running torque of the coupling, de: Nennmoment an der Kupplung}
  setting_adds_to_load: {en: The setting adds to the running torque, de: Das Einstellmoment überlagert das Nennmoment}
  peak_assumed: {en: Peak torque assumed, de: Spitzendrehmoment angenommen}
  behaves_as_asked: {en: Behaves as asked, de: Verhält sich wie gefordert}
  unusual_ambient: {en: Unusual ambient temperature, de: Ungewöhnliche Umgebungstemperatur}
  ordered_teeth: {en: Teeth to order, de: Zu bestellende Zähnezahl}
  T_set_min: {en: Lowest setting, de: Kleinstes Einstellmoment}
  T_set_special: {en: Lowest setting with a special spring, de: Kleinstes Einstellmoment mit Sonderfeder}
  T_set_undisputed: {en: Highest setting on which all pages agree, de: Größtes auf allen Seiten gedecktes Einstellmoment}
  T_Kmax_combined: {en: Maximum torque of the coupling in this combination, de: Maximaldrehmoment der Kupplung in dieser Kombination}
  overload_response: {en: Response to an overload, de: Reaktion auf Überlast}
  resets: {en: Way of resetting, de: Art des Wiedereinrastens}
  outputs: {en: Possible outputs, de: Mögliche Abtriebe}
  integral_output: {en: With sprocket or pulley, de: Mit Kettenrad oder Riemenscheibe}
  chain: {en: Chain, de: Kette}
  listed_teeth: {en: Fewest teeth, de: Mindestzähnezahl}
  min_width: {en: Narrowest drive component, de: Schmalstes Antriebselement}
  max_width: {en: Widest drive component, de: Breitestes Antriebselement}
  max_flange_radial_force: {en: Permissible radial force on the flange, de: Zulässige Radialkraft am Flansch}
  max_flange_axial_force: {en: Permissible axial force on the flange, de: Zulässige Axialkraft am Flansch}
  full_keyway_bore: {en: Largest bore with a full keyway, de: Größte Bohrung mit voller Nut}
  n_idle_type: {en: Speed limit of the idle-rotation design, de: Drehzahlgrenze der Freischaltausführung}
  partner: {en: Coupling of the combination, de: Kupplung der Kombination}
  partner_drive: {en: Facts that size the coupling of a combination, de: Werte zur Auslegung der Kupplung einer Kombination}
  setting_margin: {en: Ratio of setting to highest operating torque, de: Verhältnis von Einstell- zu höchstem Betriebsmoment}
  highest_standard_setting: {en: Highest setting of a standard limiter, de: Größtes Einstellmoment eines Standardbegrenzers}
  highest_ktr_si_speed: {en: Highest speed of any KTR-SI, de: Höchste Drehzahl aller KTR-SI}
  ordinary_ambient: {en: Ordinary ambient temperatures, de: Gewöhnliche Umgebungstemperaturen}
  layering_points: {en: Points for each spring layering, de: Punkte je Federschichtung}

checks:
  output_form: {en: Output, de: Abtrieb}
  overload_behaviour: {en: Behaviour on overload, de: Verhalten bei Überlast}
  reset: {en: Reset, de: Wiedereinrasten}
  set_torque: {en: Margin of the setting, de: Abstand des Einstellmoments}
  setting_range: {en: Top of the setting range, de: Obergrenze des Einstellbereichs}
  lowest_setting: {en: Bottom of the setting range, de: Untergrenze des Einstellbereichs}
  machine_protection: {en: Protection of the machine, de: Schutz der Maschine}
  drive_width: {en: Width of the drive component, de: Breite des Antriebselements}
  teeth: {en: Number of teeth, de: Zähnezahl}
  flange_force: {en: Force on the flange, de: Kraft am Flansch}
  wear: {en: Wear, de: Verschleiß}
  partner_rated_torque: {en: "Coupling: rated torque", de: "Kupplung: Nenndrehmoment"}
  partner_peak_torque: {en: "Coupling: peak torque", de: "Kupplung: Spitzendrehmoment"}
  partner_speed: {en: "Coupling: speed", de: "Kupplung: Drehzahl"}
  partner_temperature: {en: "Coupling: temperature", de: "Kupplung: Temperatur"}
  partner_starts: {en: "Coupling: starts", de: "Kupplung: Anlaufhäufigkeit"}
  partner_method: {en: "Coupling: selection method", de: "Kupplung: Auslegungsverfahren"}
  partner_application: {en: "Coupling: application", de: "Kupplung: Anwendung"}
  partner_orientation: {en: "Coupling: mounting position", de: "Kupplung: Einbaulage"}
  partner_misalignment: {en: "Coupling: misalignment", de: "Kupplung: Verlagerung"}
  partner_torsional_vibration: {en: "Coupling: torsional vibration", de: "Kupplung: Drehschwingungen"}
  partner_load_hub: {en: "Coupling: hub", de: "Kupplung: Nabe"}
  partner_load_bore: {en: "Coupling: bore", de: "Kupplung: Bohrung"}
  partner_load_keyway: {en: "Coupling: keyway", de: "Kupplung: Passfedernut"}
  partner_load_friction_torque: {en: "Coupling: friction torque", de: "Kupplung: Reibschlussmoment"}
  partner_hub_material: {en: "Coupling: hub material", de: "Kupplung: Nabenwerkstoff"}
  partner_rim_speed: {en: "Coupling: rim speed", de: "Kupplung: Umfangsgeschwindigkeit"}
  partner_balancing: {en: "Coupling: balancing", de: "Kupplung: Auswuchten"}
  partner_reversing: {en: "Coupling: reversing duty", de: "Kupplung: Reversierbetrieb"}
  partner_elastomer: {en: "Coupling: elastomer", de: "Kupplung: Elastomer"}
  partner_shaft_material: {en: "Coupling: shaft material", de: "Kupplung: Wellenwerkstoff"}

values:
  slip: {en: slips and keeps carrying load, de: rutscht und hält die Last}
  separate: {en: separates, de: trennt}
  ratchet: {en: "ratchets, re-engages at any position", de: rastet durch und an beliebiger Stelle wieder ein}
  synchronous: {en: re-engages in phase, de: rastet synchron wieder ein}
  idle: {en: runs free, de: schaltet frei}
  signal_only: {en: only signals, de: meldet nur}
  automatic: {en: automatic, de: automatisch}
  manual: {en: by hand, de: von Hand}
  reversing: {en: by reversing, de: durch Drehrichtungsumkehr}
  flange: {en: flange, de: Flansch}
  sprocket: {en: sprocket, de: Kettenrad}
  pulley: {en: toothed belt pulley, de: Zahnriemenscheibe}
  shaft: {en: second shaft, de: zweite Welle}
  overload_signal: {en: overload signal, de: Überlastsignal}
  quick_separation: {en: quick separation, de: schnelle Trennung}
  oil_resistant: {en: insensitive to oil and grease, de: unempfindlich gegen Öl und Fett}
