rules:
  joint.offset_as_angle:
    en: An angular displacement is taken as the bend angle.
    de: Eine Winkelverlagerung gilt als Beugungswinkel.
  joint.angle:
    en: The shafts meet at the bend angle or the angular displacement, whichever is larger.
    de: Die Wellen stehen im Beugungswinkel oder in der Winkelverlagerung zueinander; der größere Wert gilt.
  joint.largest_angle:
    en: The bend angle must not exceed that of the joint.
    de: Der Beugungswinkel darf den des Gelenks nicht überschreiten.
  joint.cross_angle:
    en: A single joint takes the whole angle, each cross of a double joint half of it.
    de: Ein Einfachgelenk nimmt den ganzen Winkel auf, jedes Kreuz eines Doppelgelenks die Hälfte.
  joint.cross_angle_with_offset:
    en: A radial offset tilts the part between the two crosses, which adds to their angle.
    de: Ein Radialversatz neigt das Stück zwischen den beiden Kreuzen, was deren Winkel vergrößert.
  joint.offset_of_double:
    en: With the radial offset, neither cross may bend further than a single joint.
    de: Mit dem Radialversatz darf kein Kreuz stärker gebeugt sein als ein Einfachgelenk.
  joint.offset_of_single:
    en: One single joint cannot bridge a radial offset.
    de: Ein einzelnes Einfachgelenk kann keinen Radialversatz überbrücken.
  joint.unequal_angles:
    en: The shafts may only be parallel or symmetrical. An offset together with an angle bends the crosses unequally.
    de: Die Wellen dürfen nur parallel oder symmetrisch liegen. Versatz und Winkel zusammen beugen die Kreuze ungleich.
  joint.angle_times_speed:
    en: The bend angle times the speed must not exceed the limit.
    de: Beugungswinkel mal Drehzahl darf den Grenzwert nicht überschreiten.
  joint.angle_factor:
    en: The correction factor is that of the next listed angle up.
    de: Der Korrekturwert ist der des nächstgrößeren aufgeführten Winkels.
  joint.selection_torque:
    en: A joint is selected by the driving torque times the correction factor.
    de: Ein Gelenk wird nach dem Antriebsmoment mal dem Korrekturwert ausgewählt.
  joint.selection_torque_of_double:
    en: A double joint carries about a tenth less than the diagrams show, so the torque to look up is that much higher.
    de: Ein Doppelgelenk überträgt etwa ein Zehntel weniger, als die Diagramme zeigen; das Auswahldrehmoment ist entsprechend höher.
  joint.capacity:
    en: The joint must carry the selection torque. Its capacity stands only in the diagrams of pages 356 and 357, so read the size there or ask KTR; the size shown is not chosen by torque.
    de: Das Gelenk muss das Auswahldrehmoment übertragen. Seine Belastbarkeit steht nur in den Diagrammen der Seiten 356 und 357; die Größe ist dort abzulesen oder bei KTR zu erfragen. Die gezeigte Größe ist nicht nach dem Drehmoment gewählt.
  joint.unsteady_load:
    en: The diagrams hold for a steady load. The catalogue gives no factor for peaks, shocks or reversing.
    de: Die Diagramme gelten für gleichmäßige Last. Für Spitzen, Stöße und Reversierbetrieb nennt der Katalog keinen Faktor.
  joint.uniform_rotation:
    en: The output turns evenly only behind a double joint, or behind a pair of single ones bent by the same angle.
    de: Eine gleichförmige Drehbewegung verlangt ein Doppelgelenk oder zwei Einfachgelenke mit gleichen Winkeln.
  joint.uneven_rotation:
    en: Behind one bent single joint the shaft turns unevenly. A second one at the same angle, with its fork in line, evens that out.
    de: Hinter einem gebeugten Einfachgelenk dreht die Welle ungleichförmig. Ein zweites mit gleichem Winkel und gleicher Gabelstellung gleicht das aus.
  joint.quick_locking:
    en: The joint must have a quick lock.
    de: Das Gelenk muss einen Schnellverschluss haben.
  joint.extendable:
    en: Only an extendable joint takes up a change of length.
    de: Nur ein ausziehbares Gelenk gleicht eine Längenänderung aus.
  joint.extendable_sizing:
    en: KTR sizes extendable joints by their overall length and speed.
    de: Ausziehbare Gelenke legt KTR nach Gesamtlänge und Drehzahl aus.
  joint.offer_extendable:
    en: Extendable joints are offered for a change of length, an offset or a shaft gap.
    de: Ausziehbare Gelenke werden bei Längenänderung, Versatz oder Wellenabstand angeboten.
  joint.needles_for_reversing:
    en: For reversing duty the catalogue advises needle bearings.
    de: Für Reversierbetrieb empfiehlt der Katalog Nadellager.
  joint.plain_bearing_for_shocks:
    en: For shock loads the catalogue advises plain bearings.
    de: Für Stoßbelastung empfiehlt der Katalog Gleitlager.
  joint.largest_without_shaft:
    en: Without a shaft nothing here settles the size, so the largest comes first, lest one that is too weak be shown.
    de: Ohne Welle legt hier nichts die Größe fest; daher steht die größte vorn, damit keine zu schwache gezeigt wird.
