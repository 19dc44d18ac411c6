rules:
  clamping.full_screw_torque:
    en: The screws are tightened to the listed torque.
    de: Die Schrauben werden mit dem angegebenen Moment angezogen.
  clamping.least_screw_torque:
    en: The screw torque may be cut only as far as the series allows; torque, force and pressures fall in proportion.
    de: Das Anziehdrehmoment darf nur so weit sinken, wie die Baureihe erlaubt; Drehmoment, Kraft und Pressungen sinken proportional.
  clamping.stacking:
    en: Several sets in a row transmit more than one, but not in proportion.
    de: Mehrere Spannsätze hintereinander übertragen mehr als einer, aber nicht proportional.
  clamping.most_sets:
    en: Only KTR 150 has ratings for several sets in a row, up to four.
    de: Nur für KTR 150 gibt es Werte für mehrere Spannsätze hintereinander, bis zu vier.
  clamping.pressure_flange:
    en: This series has no screws. Your own pressure flange must apply {{ P_A }}.
    de: Diese Baureihe hat keine Schrauben. Ein eigener Druckflansch muss {{ P_A }} aufbringen.
  clamping.torque:
    en: The set transmits its listed torque, in proportion to the screw torque.
    de: Der Spannsatz überträgt das angegebene Drehmoment, proportional zum Anziehdrehmoment.
  clamping.torque_in_row:
    en: Sets in a row transmit the listed torque times their factor.
    de: Spannsätze hintereinander übertragen das angegebene Drehmoment mal ihrem Faktor.
  clamping.torque_under_bending:
    en: Under bending the screws are tightened less, and the set transmits less torque.
    de: Bei Biegung werden die Schrauben schwächer angezogen, und der Spannsatz überträgt weniger Drehmoment.
  clamping.external_torque:
    en: The torque of an external set depends on the shaft inside. Without a listed shaft, the lower figure counts.
    de: Das Drehmoment eines Außenspannsatzes hängt von der inneren Welle ab. Ohne aufgeführte Welle gilt der kleinere Wert.
  clamping.force:
    en: Without torque the set transmits its listed axial force, in proportion to the screw torque.
    de: Ohne Drehmoment überträgt der Spannsatz die angegebene Axialkraft, proportional zum Anziehdrehmoment.
  clamping.force_under_bending:
    en: Under bending the set transmits less axial force.
    de: Bei Biegung überträgt der Spannsatz weniger Axialkraft.
  clamping.external_force:
    en: The axial force of an external set depends on the shaft inside. Without a listed shaft, the lower figure counts.
    de: Die Axialkraft eines Außenspannsatzes hängt von der inneren Welle ab. Ohne aufgeführte Welle gilt der kleinere Wert.
  clamping.rated_torque:
    en: The set must transmit the rated torque with KTR's safety factor.
    de: Der Spannsatz muss das Nenndrehmoment mit dem Sicherheitsfaktor von KTR übertragen.
  clamping.peak_torque:
    en: The set must transmit the highest torque, starting peaks included, with KTR's safety factor.
    de: Der Spannsatz muss das höchste Drehmoment einschließlich der Anfahrspitzen mit dem Sicherheitsfaktor von KTR übertragen.
  clamping.axial_force:
    en: The set must transmit the axial force with KTR's safety factor for a rated load.
    de: Der Spannsatz muss die Axialkraft mit dem Sicherheitsfaktor von KTR für Nennlast übertragen.
  clamping.force_as_torque:
    en: An axial force uses up as much friction as this torque.
    de: Eine Axialkraft beansprucht den Reibschluss so stark wie dieses Drehmoment.
  clamping.rated_resultant:
    en: The set must transmit the resultant of rated torque and axial force with KTR's safety factor.
    de: Der Spannsatz muss die Resultierende aus Nenndrehmoment und Axialkraft mit dem Sicherheitsfaktor von KTR übertragen.
  clamping.peak_resultant:
    en: The set must transmit the resultant of the highest torque and the axial force with KTR's safety factor.
    de: Der Spannsatz muss die Resultierende aus höchstem Drehmoment und Axialkraft mit dem Sicherheitsfaktor von KTR übertragen.
  clamping.torque_with_force:
    en: KTR must confirm a set that transmits torque and axial force at once.
    de: Einen Spannsatz, der Drehmoment und Axialkraft zugleich überträgt, muss KTR bestätigen.
  clamping.radial_force:
    en: KTR must confirm a set under radial load.
    de: Einen radial belasteten Spannsatz muss KTR bestätigen.
  clamping.bending:
    en: KTR must confirm a set under bending.
    de: Einen auf Biegung beanspruchten Spannsatz muss KTR bestätigen.
  clamping.bending_limit:
    en: The bending moment must not exceed the listed one.
    de: Das Biegemoment darf das angegebene nicht überschreiten.
  clamping.rated_for_bending:
    en: Only KTR 400 has a rating for bending.
    de: Nur für KTR 400 ist ein Biegemoment angegeben.
