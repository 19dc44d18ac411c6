names:
  servo_drive: {en: Servo drive, de: Servoantrieb}
  encoder_drive: {en: Encoder drive, de: Drehgeberantrieb}
  backlash_free_drive: {en: Backlash-free drive, de: Spielfreier Antrieb}
  engine_drive: {en: Driven by a combustion engine, de: Antrieb durch Verbrennungsmotor}
  screw_drive: {en: Positioning drive, de: Positionierantrieb}
  stiff_servo_drive: {en: Servo drive that needs stiffness, de: Servoantrieb mit Bedarf an Drehsteife}
  process_drive: {en: Process pump or turbo machine, de: Prozesspumpe oder Turbomaschine}
  heavy_drive: {en: Heavy drive, de: Schwerer Antrieb}
  top_speed: {en: Highest speed of the drive, de: Höchste Drehzahl des Antriebs}
  T_AN: {en: Rated torque of the driving side, de: Nenndrehmoment der Antriebsseite}
  T_AS: {en: Peak torque of the driving side, de: Spitzendrehmoment der Antriebsseite}
  T_LS: {en: Peak torque of the load side, de: Spitzendrehmoment der Lastseite}
  running_torque: {en: Running torque, de: Betriebsdrehmoment}
  machine_peak: {en: Peak torque of the machine, de: Spitzendrehmoment der Anlage}
  highest_torque: {en: Highest torque on the shafts, de: Höchstes Drehmoment an den Wellen}
  method: {en: Sizing method, de: Auslegungsverfahren}
  T_N: {en: Rated torque of the machine, de: Nenndrehmoment der Anlage}
  T_S: {en: Peak torque on the coupling, de: Spitzendrehmoment an der Kupplung}
  T_SL: {en: Peak torque on the coupling from the load side, de: Spitzendrehmoment an der Kupplung von der Lastseite}
  S_t: {en: Temperature factor, de: Temperaturfaktor}
  S_Z: {en: Starting factor, de: Anlauffaktor}
  S_A: {en: Shock factor of the driving side, de: Stoßfaktor der Antriebsseite}
  S_L: {en: Shock factor of the load side, de: Stoßfaktor der Lastseite}
  S_B: {en: Operating factor, de: Betriebsfaktor}
  S_R: {en: Direction factor, de: Richtungsfaktor}
  operating_row: {en: Row of the operating factors, de: Zeile der Betriebsfaktoren}
  S_B_range: {en: Range of the operating factor, de: Bereich des Betriebsfaktors}
  S_B_duty: {en: Operating factor of the servo duty, de: Betriebsfaktor der Servoanwendung}
  S_B_hydraulic: {en: Operating factor of the hydraulic load, de: Betriebsfaktor der hydraulischen Belastung}
  hydraulic_duty: {en: Hydraulic load used for sizing, de: Hydraulische Belastung der Auslegung}
  hydrostatic_machine: {en: Machine with hydrostatic drive, de: Maschine mit hydrostatischem Antrieb}
  J_Sl: {en: Moment of inertia of the slide, de: Massenträgheitsmoment des Schlittens}
  J_driven: {en: Driven moment of inertia, de: Angetriebenes Massenträgheitsmoment}
  J_KA: {en: Coupling half on the driving side, de: Kupplungshälfte der Antriebsseite}
  J_KL: {en: Coupling half on the load side, de: Kupplungshälfte der Lastseite}
  J_A: {en: Moment of inertia of the driving side, de: Massenträgheitsmoment der Antriebsseite}
  J_L: {en: Moment of inertia of the load side, de: Massenträgheitsmoment der Lastseite}
  M_A: {en: Inertia coefficient of the driving side, de: Massenfaktor der Antriebsseite}
  M_L: {en: Inertia coefficient of the load side, de: Massenfaktor der Lastseite}
  n_K: {en: Speed limit of the coupling, de: Drehzahlgrenze der Kupplung}
  rim_speed: {en: Circumferential speed, de: Umfangsgeschwindigkeit}
  key_pressure: {en: Pressure on the keyway, de: Pressung in der Passfedernut}
  T_R: {en: Friction torque, de: Reibschlussmoment}
  T_R_highest: {en: Highest friction torque of the hub, de: Höchstes Reibschlussmoment der Nabe}
  nearest_gap: {en: Closest listed shaft gap, de: Nächstliegender aufgeführter Wellenabstand}
  gap_fit: {en: How the shaft gap fits, de: Passung des Wellenabstands}
  misaligned: {en: Displacement stated, de: Verlagerung angegeben}
  n_displacement: {en: Highest speed with listed displacements, de: Höchste Drehzahl mit angegebenen Verlagerungen}
  n_lookup: {en: Speed at which displacements are read, de: "Drehzahl, bei der die Verlagerungen gelten"}
  K_r: {en: Permissible radial displacement, de: Zulässige Radialverlagerung}
  K_w: {en: Permissible angular displacement, de: Zulässige Winkelverlagerung}
  K_a_plus: {en: "Permissible axial displacement, apart", de: "Zulässige Axialverlagerung, auseinander"}
  K_a_minus: {en: "Permissible axial displacement, together", de: "Zulässige Axialverlagerung, zusammen"}
  radial_share: {en: Radial fraction, de: Radialer Anteil}
  angular_share: {en: Angular fraction, de: Winkelanteil}
  axial_share: {en: Axial fraction, de: Axialer Anteil}
  displacement_share: {en: Sum of the fractions, de: Summe der Anteile}
  displacement_unknown: {en: A displacement limit is missing, de: Eine Verlagerungsgrenze fehlt}
  envelope_diameter: {en: Largest rotating diameter, de: Größter umlaufender Durchmesser}
  overall_length: {en: Installed length, de: Einbaulänge}
  brake_size: {en: Diameter of the drum or disk, de: Durchmesser der Trommel oder Scheibe}
  bulk: {en: Size for ranking, de: Baugröße für die Rangfolge}
  wanted: {en: Required property, de: Geforderte Eigenschaft}
  fitness: {en: Fitness for the drive, de: Eignung für den Antrieb}
  makes_connection: {en: Built for the connection, de: Für die Verbindung gebaut}
  close_coupled: {en: Close-coupled, de: Ohne Zwischenstück}
