names:
  shock_factors: {en: Shock factors, de: Stoßfaktoren}
  din740_start_factors: {en: Starting factors to DIN 740, de: Anlauffaktoren nach DIN 740}
  hydrostatic_factors: {en: Operating factors of hydrostatic drives, de: Betriebsfaktoren hydrostatischer Antriebe}
  operating_start_factors: {en: Starting factors of the operating-factor method, de: Anlauffaktoren des Betriebsfaktorverfahrens}
  direction_factors: {en: Direction factors, de: Richtungsfaktoren}
  highest_operating_factor: {en: Highest operating factor of the table, de: Höchster Betriebsfaktor der Tabelle}
  servo_start_factors: {en: Starting factors by starts per minute, de: Anlauffaktoren nach Anläufen je Minute}
  highest_servo_start_factor: {en: Highest starting factor of servo drives, de: Höchster Anlauffaktor für Servoantriebe}
  servo_spindle_factors: {en: Operating factors of main spindles, de: Betriebsfaktoren für Hauptspindeln}
  servo_positioning_factors: {en: Operating factors of positioning drives, de: Betriebsfaktoren für Positionierantriebe}
  servo_lowest_ratio: {en: Lowest gear ratio with a factor, de: Kleinste Übersetzung mit Faktor}
  servo_gearbox_factors: {en: Operating factors by gear ratio, de: Betriebsfaktoren nach Übersetzung}
  servo_high_ratio_factor: {en: Operating factor of high gear ratios, de: Betriebsfaktor für hohe Übersetzungen}
  servo_high_speed_factors: {en: Operating factors of type HP, de: Betriebsfaktoren der Bauart HP}
  hard_spider_factor: {en: Least operating factor of hard spiders, de: Mindestbetriebsfaktor harter Zahnkränze}
  servo_hydraulic_factors: {en: Operating factors of servo-hydraulic drives, de: Betriebsfaktoren servohydraulischer Antriebe}
  aluminium_hydraulic_factor: {en: Least product of factors with aluminium, de: Mindestprodukt der Faktoren bei Aluminium}
  servo_motion_factors: {en: Operating factors by motion, de: Betriebsfaktoren nach Bewegungsart}
  servo_machine_tool_factors: {en: Operating factors of machine tools, de: Betriebsfaktoren für Werkzeugmaschinen}
  smallest_keyed_shaft: {en: Smallest shaft with a standard key, de: Kleinste Welle mit genormter Passfeder}
  key_heights: {en: Key heights, de: Passfederhöhen}
  keyway_depths: {en: Keyway depths in the shaft, de: Nuttiefen in der Welle}
  keyway_pressures: {en: Permissible keyway pressures, de: Zulässige Flächenpressungen}
  polyamide_keyway_temperature: {en: Highest temperature for polyamide keyways, de: Höchste Temperatur für Nuten in Polyamid}
  steep_screw_pitch: {en: Pitch of a steep screw, de: Steigung einer steilen Spindel}
  stiff_gear_ratio: {en: Gear ratio below which stiffness is advised, de: "Übersetzung, unter der Drehsteife empfohlen ist"}
  servo_laminae_gear_ratio: {en: Gear ratio below which laminae are advised, de: "Übersetzung, unter der Lamellen empfohlen sind"}
  heavy_torque: {en: Torque of a heavy drive, de: Drehmoment eines schweren Antriebs}
  heavy_duty_torque: {en: Torque of a heavy drive in rough duty, de: Drehmoment eines schweren Antriebs bei rauem Betrieb}
  hub_points: {en: Points of the hubs, de: Punkte der Naben}
  backlash_free_hub_points: {en: Points of the hubs in backlash-free drives, de: Punkte der Naben in spielfreien Antrieben}
  gap_tolerance: {en: Tolerance of a listed shaft gap, de: Toleranz eines aufgeführten Wellenabstands}
  hub_overhang_share: {en: "Greatest hub overhang, as a share of the diameter", de: Größter Nabenüberstand als Anteil des Durchmessers}
  longest_open_spacer: {en: Longest spacer without a listed maximum, de: Längstes Zwischenstück ohne angegebenes Höchstmaß}
  tight_fits: {en: Shaft fits that count as k6, de: "Wellenpassungen, die als k6 gelten"}
  loose_fits: {en: Shaft fits looser than h6, de: Wellenpassungen mit mehr Spiel als h6}
  oversize_ratio: {en: Torque ratio of an oversized coupling, de: Drehmomentverhältnis einer überdimensionierten Kupplung}
  large_inertia_ratio: {en: Inertia ratio of a big load mass, de: Trägheitsverhältnis einer großen Lastmasse}
  largest_encoder_torque: {en: Highest torque of an encoder drive, de: Höchstes Drehmoment eines Drehgeberantriebs}
  small_coupling_torque: {en: Rated torque of a small coupling, de: Nenndrehmoment einer kleinen Kupplung}
  largest_hub_overhang: {en: Greatest hub overhang, de: Größter Nabenüberstand}
  reference_temperature: {en: Reference temperature of the ratings, de: Bezugstemperatur der Kennwerte}
