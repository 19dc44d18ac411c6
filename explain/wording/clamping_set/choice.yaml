rules:
  clamping.load_shaft:
    en: Where only the load shaft is given, the set sits on that.
    de: Ist nur die Abtriebswelle angegeben, sitzt der Spannsatz auf ihr.
  clamping.no_keyway:
    en: A shaft for a clamping set is taken to have no keyway.
    de: Für eine Welle mit Spannsatz wird angenommen, dass sie keine Passfedernut hat.
  clamping.hub_on_shaft:
    en: Unless another connection is named, the set fastens a hub on a shaft.
    de: Ist keine andere Verbindung genannt, befestigt der Spannsatz eine Nabe auf einer Welle.
  clamping.stated_task:
    en: External sets clamp a hollow shaft onto a shaft, and the rigid coupling joins two shafts.
    de: Außenspannsätze klemmen eine Hohlwelle auf eine Welle; die starre Kupplung verbindet zwei Wellen.
  clamping.other_task:
    en: External sets and the rigid coupling are offered only for their kind of connection.
    de: Außenspannsätze und die starre Kupplung werden nur für ihre Art der Verbindung angeboten.
  clamping.connection:
    en: The series must be built for the kind of connection; a flange is fastened like a hub.
    de: Die Baureihe muss für die Art der Verbindung gebaut sein; ein Flansch wird wie eine Nabe befestigt.
  clamping.unrated_size:
    en: A size whose torques cannot be told from those of its neighbours is not offered.
    de: Eine Größe, deren Drehmomente sich nicht von denen der Nachbargrößen trennen lassen, wird nicht angeboten.
  clamping.unrated_sizes_may_fit:
    en: KTR 620 is not offered from 26 x 51.5 to 120 x 197, since those ratings are not legible. If no other set serves, ask KTR about them.
    de: KTR 620 wird von 26 x 51,5 bis 120 x 197 nicht angeboten, da diese Kennwerte nicht lesbar sind. Passt kein anderer Spannsatz, bitte bei KTR danach fragen.
  clamping.ratings_lost:
    en: The ratings of this size are not legible. Take KTR 603, or ask KTR for them.
    de: Die Kennwerte dieser Größe sind nicht lesbar. Bitte KTR 603 wählen oder bei KTR nachfragen.
  clamping.inside_hollow_shaft:
    en: The shaft must be smaller than the hollow shaft around it.
    de: Die Welle muss kleiner sein als die Hohlwelle, die sie umschließt.
  clamping.self_centring:
    en: The set must centre the hub on the shaft.
    de: Der Spannsatz muss die Nabe zur Welle zentrieren.
  clamping.needs_centring:
    en: This series does not centre, so the hub needs a centring seat of its own.
    de: Diese Baureihe zentriert nicht; die Nabe braucht daher eine eigene Zentrierung.
  clamping.fixed_hub:
    en: The hub must not shift along the shaft while the set is tightened. With KTR 150 that depends on the mounting position.
    de: Die Nabe darf sich beim Spannen nicht axial verschieben. Bei KTR 150 hängt das von der Einbaulage ab.
  clamping.other_shaft:
    en: This set is for the driver shaft. The load shaft of {{ load_shaft }} needs a selection of its own.
    de: Dieser Spannsatz gilt für die Antriebswelle. Die Abtriebswelle mit {{ load_shaft }} braucht eine eigene Auswahl.
  clamping.two_equal_shafts:
    en: This set fastens a hub on one shaft. To join the two shafts rigidly with KTR 700, state the connection as shaft to shaft.
    de: Dieser Spannsatz befestigt eine Nabe auf einer Welle. Um beide Wellen mit KTR 700 starr zu verbinden, geben Sie als Verbindung Welle-Welle an.
  clamping.unlisted_shaft:
    en: The shaft lies between two listed diameters. The smaller one's ratings are used, and KTR must confirm them.
    de: Die Welle liegt zwischen zwei aufgeführten Durchmessern. Es gelten die Werte des kleineren; KTR muss sie bestätigen.
  clamping.doubtful_rating:
    en: The rating on this shaft is out of line with its neighbours, so KTR must confirm it.
    de: Der Wert für diese Welle passt nicht zu den Nachbarwerten; KTR muss ihn bestätigen.
  clamping.hollow_shaft_seat:
    en: The hollow shaft's outside diameter must be the set's inside diameter, {{ hollow_shaft_seat }}.
    de: Der Außendurchmesser der Hohlwelle muss dem Innendurchmesser des Spannsatzes entsprechen, {{ hollow_shaft_seat }}.
  clamping.listed_fit:
    en: The shaft's tolerance depends on its diameter.
    de: Die Toleranz der Welle hängt von ihrem Durchmesser ab.
  clamping.shaft_fit:
    en: The shaft must lie within the listed tolerance. KTR must confirm any other fit, and every fit where none is listed.
    de: Die Welle muss in der angegebenen Toleranz liegen. Jede andere Passung muss KTR bestätigen, ebenso jede, wo keine angegeben ist.
  clamping.plain_shaft:
    en: The shaft has no keyway, so the listed ratings hold.
    de: Die Welle hat keine Passfedernut, daher gelten die aufgeführten Kennwerte.
  clamping.keyway:
    en: KTR must confirm a clamping set on a shaft with a keyway.
    de: Einen Spannsatz auf einer Welle mit Passfedernut muss KTR bestätigen.
  clamping.rim_speed:
    en: The circumferential speed is taken on the set's largest diameter.
    de: Die Umfangsgeschwindigkeit gilt am größten Durchmesser des Spannsatzes.
  clamping.speed:
    en: From a circumferential speed of {{ clamping_rim_speed }}, KTR must confirm the set.
    de: Ab einer Umfangsgeschwindigkeit von {{ clamping_rim_speed }} muss KTR den Spannsatz bestätigen.
  clamping.rigid_coupling:
    en: A rigid coupling takes up no displacement.
    de: Eine starre Kupplung gleicht keine Verlagerung aus.
  clamping.displacement:
    en: A clamping set takes up no displacement. KTR must confirm the forces and bending that it causes.
    de: Ein Spannsatz gleicht keine Verlagerung aus. Die Kräfte und die Biegung daraus muss KTR bestätigen.
  clamping.room_with_hub:
    en: The hub around the set must fit the room too.
    de: Auch die Nabe um den Spannsatz muss in den Bauraum passen.
  clamping.length_in_row:
    en: The lengths of sets in a row add up.
    de: Die Längen hintereinander eingebauter Spannsätze addieren sich.
  clamping.room_for_flange:
    en: The pressure flange and its screws need room beyond the length of the rings.
    de: Druckflansch und Schrauben brauchen über die Länge der Ringe hinaus Platz.
names:
  unrated_seats: {en: Hollow shafts of the unrated KTR 620 sizes, de: Hohlwellen der KTR-620-Größen ohne Kennwerte}
  unrated_shafts: {en: Shafts of the unrated KTR 620 sizes, de: Wellen der KTR-620-Größen ohne Kennwerte}
