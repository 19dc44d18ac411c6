rules:
  toolflex.bending_speed:
    en: KTR must review the critical bending speed of the intermediate shaft. State the shaft gap and the highest speed.
    de: KTR muss die biegekritische Drehzahl der Zwischenwelle prüfen. Wellenabstandsmaß und höchste Drehzahl angeben.
  toolflex.flange_on_request:
    en: The flange is made on request to suit the customer's component, so KTR must confirm it.
    de: Der Flansch wird auf Anfrage passend zum Kundenbauteil gefertigt; KTR muss ihn daher bestätigen.
  toolflex.bonded_tube:
    en: The tube is bonded and has no stated temperature limit. Above that of the bonded bellows, KTR must confirm it.
    de: Das Rohr ist geklebt und hat keine angegebene Temperaturgrenze. Über der des geklebten Balgs muss KTR es bestätigen.
  toolflex.very_low_torque:
    en: Hub {{ hub }} has no listed friction torque and is meant for low torques only.
    de: Nabe {{ hub }} hat kein angegebenes Reibschlussmoment und ist nur für geringe Drehmomente gedacht.
names:
  very_low_torque: {en: Highest torque taken as very low, de: Größtes als sehr gering geltendes Drehmoment}
  t_max_bonded: {en: Temperature limit of a bonded joint, de: Temperaturgrenze einer Klebeverbindung}
  hub_gap: {en: Distance between the hubs, de: Abstand zwischen den Naben}
