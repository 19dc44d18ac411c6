rules:
  gap.nearest:
    en: This is the closest shaft gap that the coupling is listed with.
    de: Dies ist der nächstliegende Wellenabstand, mit dem die Kupplung aufgeführt ist.
  gap.close_coupled:
    en: The hubs stand at a fixed distance, with no spacer between them.
    de: Die Naben stehen in festem Abstand, ohne Zwischenstück.
  gap.fit_none:
    en: The coupling is not made for this gap.
    de: Für diesen Abstand wird die Kupplung nicht gebaut.
  gap.fit_unknown:
    en: No shaft gap is listed, and this one is not out of the question.
    de: Es ist kein Wellenabstand angegeben, und dieser ist nicht ausgeschlossen.
  gap.fit_shifted:
    en: The shaft ends would reach beyond the hubs into the coupling.
    de: Die Wellenenden würden über die Naben hinaus in die Kupplung ragen.
  gap.fit_on_request:
    en: The gap lies beyond what is listed, but KTR makes other lengths.
    de: Der Abstand liegt außerhalb des Aufgeführten, doch KTR fertigt weitere Längen.
  gap.fit_overhung:
    en: The hubs could stand a little beyond the shaft ends.
    de: Die Naben könnten etwas über die Wellenenden hinausstehen.
  gap.fit_to_length:
    en: The spacer is made to length, and the gap lies within its range.
    de: Das Zwischenstück wird auf Länge gefertigt, und der Abstand liegt in seinem Bereich.
  gap.fit_listed:
    en: The gap is a listed one.
    de: Der Abstand ist ein aufgeführter.
  gap.listed:
    en: The shaft gap must be one that the coupling is listed for.
    de: Der Wellenabstand muss einer sein, für den die Kupplung aufgeführt ist.
  gap.made_to_length:
    en: The spacer is made to length for a shaft gap of {{ shaft_gap }}.
    de: Das Zwischenstück wird für einen Wellenabstand von {{ shaft_gap }} auf Länge gefertigt.
  gap.on_request:
    en: A shaft gap of {{ shaft_gap }} is not listed; KTR makes other lengths on request.
    de: Ein Wellenabstand von {{ shaft_gap }} ist nicht aufgeführt; andere Längen fertigt KTR auf Anfrage.
  gap.hubs_shifted:
    en: The hubs stand {{ gap }} apart, so at a shaft gap of {{ shaft_gap }} the shafts reach into the coupling. Move a machine, or have KTR confirm the clearance.
    de: Die Naben stehen {{ gap }} auseinander, bei {{ shaft_gap }} Wellenabstand ragen die Wellen also in die Kupplung. Eine Maschine verschieben oder den Freiraum von KTR bestätigen lassen.
  gap.hubs_overhang:
    en: The hubs stand {{ gap }} apart, so at a shaft gap of {{ shaft_gap }} they overhang the shaft ends. That shortens the shaft-hub joints.
    de: Die Naben stehen {{ gap }} auseinander und ragen bei {{ shaft_gap }} Wellenabstand über die Wellenenden. Das verkürzt die Welle-Nabe-Verbindungen.
  gap.friction_hubs_overhang:
    en: The hubs stand {{ gap }} apart and would overhang the shaft ends, but friction torques hold only for a fully seated hub.
    de: Die Naben stehen {{ gap }} auseinander und würden über die Wellenenden ragen, doch Reibschlussmomente gelten nur für die voll aufliegende Nabe.
  gap.unknown:
    en: The catalogue does not say which shaft gaps this coupling takes.
    de: Der Katalog sagt nicht, für welche Wellenabstände diese Kupplung gebaut wird.
  gap.does_not_fit:
    en: The coupling is not made for a shaft gap of {{ shaft_gap }}.
    de: Für einen Wellenabstand von {{ shaft_gap }} wird die Kupplung nicht gebaut.
