rules:
  vibration.wanted:
    en: Exciting torques are given, so the vibratory loads can be calculated.
    de: Erregermomente sind angegeben, also lassen sich die Wechselbelastungen rechnen.
  vibration.resonance_factor:
    en: The resonance factor follows from the damping; a printed one counts if it is higher.
    de: Der Resonanzfaktor folgt aus der Dämpfung; ein gedruckter gilt, wenn er höher ist.
  vibration.warm_resonance_factor:
    en: The warm element damps less.
    de: Das warme Element dämpft weniger.
  vibration.no_damping:
    en: There is no figure for the damping of this coupling, so vibratory torque, passage through resonance and damping power are unknown.
    de: Für die Dämpfung dieser Kupplung gibt es keinen Wert; Wechseldrehmoment, Resonanzdurchfahrt und Dämpfungsleistung sind unbekannt.
  vibration.share_of_either_side:
    en: The exciting side is not stated, so the worse of the two counts.
    de: Die erregende Seite ist nicht angegeben, daher gilt die ungünstigere.
  vibration.share_of_driver:
    en: Of the driver's excitation, the coupling carries the share that shakes the load.
    de: Von der Anregung des Antriebs trägt die Kupplung den Anteil, der die Last bewegt.
  vibration.share_of_load:
    en: Of the load's excitation, the coupling carries the share that shakes the driver.
    de: Von der Anregung der Last trägt die Kupplung den Anteil, der den Antrieb bewegt.
  vibration.lowest_tuning:
    en: The tuning is lowest at the lowest speed with the stiffest coupling.
    de: Die Abstimmung ist bei niedrigster Drehzahl und steifster Kupplung am kleinsten.
  vibration.highest_tuning:
    en: The tuning is highest at the highest speed with the softest coupling.
    de: Die Abstimmung ist bei höchster Drehzahl und weichster Kupplung am größten.
  vibration.worst_tuning:
    en: At this tuning the orders add up to the largest torque in service.
    de: Bei dieser Abstimmung ergeben die Ordnungen im Betrieb das größte Moment.
  vibration.amplitudes:
    en: Each order is magnified by how close it is to resonance.
    de: Jede Ordnung wird nach ihrer Nähe zur Resonanz vergrößert.
  vibration.torque:
    en: The amplitudes are added, as if all orders peaked together.
    de: Die Amplituden werden addiert, als träfen alle Ordnungen zusammen.
  vibration.vibratory_torque:
    en: The permissible vibratory torque must cover the largest one in the operating range.
    de: Das zulässige Wechseldrehmoment muss das größte im Betriebsbereich abdecken.
  vibration.passage_tuning:
    en: At this tuning the orders add up to the largest torque on the way up from standstill.
    de: Bei dieser Abstimmung ergeben die Ordnungen beim Hochlauf das größte Moment.
  vibration.passage_amplitudes:
    en: The resonance is taken to build up fully, however fast it is passed.
    de: Die Resonanz gilt als voll ausgebildet, wie schnell sie auch durchfahren wird.
  vibration.passage_torque:
    en: The amplitudes at the worst resonance are added.
    de: Die Amplituden in der ungünstigsten Resonanz werden addiert.
  vibration.passage:
    en: The maximum torque must cover the peak on passing through resonance. The starting factor is included, as in the older edition.
    de: Das Maximaldrehmoment muss die Spitze beim Durchfahren der Resonanz abdecken. Der Anlauffaktor zählt wie in der älteren Ausgabe mit.
  vibration.least_passage:
    en: Whatever its stiffness and damping, the coupling must bear at least this much of the excitation on run-up.
    de: Unabhängig von Drehfedersteife und Dämpfung muss die Kupplung beim Hochlauf mindestens diesen Teil der Anregung ertragen.
  vibration.heat_tuning:
    en: At this tuning the element takes up the most heat.
    de: Bei dieser Abstimmung nimmt das Element die meiste Wärme auf.
  vibration.heat_frequency:
    en: Of the couplings that reach this tuning in the operating range, the softest heats most.
    de: Von den Kupplungen, die diese Abstimmung im Betriebsbereich erreichen, erwärmt sich die weichste am stärksten.
  vibration.heat_stiffness:
    en: This stiffness gives that natural frequency.
    de: Diese Drehfedersteife ergibt jene Eigenfrequenz.
  vibration.heat_amplitudes:
    en: Each order is magnified as at the hottest tuning.
    de: Jede Ordnung wird wie bei der wärmsten Abstimmung vergrößert.
  vibration.heat:
    en: Damping turns part of each cycle into heat. All orders count, also those below 10 Hz.
    de: Die Dämpfung setzt einen Teil jeder Schwingung in Wärme um. Alle Ordnungen zählen, auch die unter 10 Hz.
  vibration.permitted_heat:
    en: Each element may take up the damping power listed for the ambient temperature.
    de: Jedes Element darf die für die Umgebungstemperatur genannte Dämpfungsleistung aufnehmen.
  vibration.damping_power:
    en: The permissible damping power must cover the heat that arises in the element.
    de: Die zulässige Dämpfungsleistung muss die im Element entstehende Wärme abdecken.
  vibration.too_warm_for_table:
    en: No damping power is listed for {{ temperature }}. The last figure was used, and the true one is lower.
    de: Für {{ temperature }} ist keine Dämpfungsleistung genannt. Gerechnet ist mit dem letzten Wert; der wahre ist kleiner.
  vibration.heat_unchecked:
    en: Its damping power is not listed for {{ temperature }}, so it cannot be shown to bear the heat.
    de: Für {{ temperature }} ist keine Dämpfungsleistung genannt; dass die Wärme ertragen wird, lässt sich nicht zeigen.
  vibration.unchecked:
    en: Its damping or a vibration rating is unknown, so it cannot be shown to bear the exciting torques.
    de: Die Dämpfung oder ein Schwingungskennwert ist unbekannt; dass die Erregermomente ertragen werden, lässt sich nicht zeigen.

names:
  loads_wanted: {en: Calculation of vibratory loads, de: Berechnung der Wechselbelastung}
  V_R: {en: Resonance factor, de: Resonanzfaktor}
  M_W: {en: Mass factor of the excitation, de: Massenfaktor der Anregung}
  q_low:
    en: Lowest tuning (rotational over natural frequency)
    de: Kleinste Abstimmung (Dreh- durch Eigenfrequenz)
  q_high: {en: Highest tuning, de: Größte Abstimmung}
  q_W: {en: Tuning with the largest torque in service, de: Abstimmung mit dem größten Moment im Betrieb}
  q_S: {en: Tuning with the largest torque on run-up, de: Abstimmung mit dem größten Moment beim Hochlauf}
  q_P: {en: Tuning with the most heat, de: Abstimmung mit der größten Wärme}
  T_iW:
    en: Amplitudes in service, T_i · √((1 + 1/V_R²) / ((1 − (i · q)²)² + 1/V_R²))
    de: Amplituden im Betrieb, T_i · √((1 + 1/V_R²) / ((1 − (i · q)²)² + 1/V_R²))
  T_iS:
    en: Amplitudes on run-up, T_i · √((1 + 1/V_R²) / ((1 − (i · q)²)² + 1/V_R²))
    de: Amplituden beim Hochlauf, T_i · √((1 + 1/V_R²) / ((1 − (i · q)²)² + 1/V_R²))
  T_iP:
    en: Amplitudes at the most heat, T_i · √((1 + 1/V_R²) / ((1 − (i · q)²)² + 1/V_R²))
    de: Amplituden bei größter Wärme, T_i · √((1 + 1/V_R²) / ((1 − (i · q)²)² + 1/V_R²))
  T_W: {en: Largest vibratory torque in service, de: Größtes Wechseldrehmoment im Betrieb}
  T_SR: {en: Peak torque on passing through resonance, de: Spitzendrehmoment beim Durchfahren der Resonanz}
  f_P: {en: Natural frequency with the most heat, de: Eigenfrequenz mit der größten Wärme}
  C_P: {en: Stiffness with the most heat, de: Drehfedersteife mit der größten Wärme}
  P_WV: {en: Largest damping power in service, de: Größte Dämpfungsleistung im Betrieb}
  P_KWt:
    en: Permissible damping power at the ambient temperature
    de: Zulässige Dämpfungsleistung bei Umgebungstemperatur

symbols:
  relative_damping: ψ
  warm_damping: ψ_warm
  resonance_factor: V_Rtab
  P_KWt: P_KW

functions:
  total: Σ
  squares_by_order: Σi·T²
  magnified: {en: magnified, de: vergrößert}
  strongest_tuning: {en: peak of torque, de: Momentspitze}
  hottest_tuning: {en: peak of heat, de: Wärmespitze}

checks:
  vibratory_torque: {en: Vibratory torque, de: Wechseldrehmoment}
  resonance_passage: {en: Passage through resonance, de: Resonanzdurchfahrt}
  damping_power: {en: Damping power, de: Dämpfungsleistung}
