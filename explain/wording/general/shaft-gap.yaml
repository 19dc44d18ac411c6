rules:
  gap.nearest:
    en: This is the closest shaft gap that the coupling is listed with.
    de: Dies ist der nächstliegende Wellenabstand, mit dem die Kupplung aufgeführt ist.
  gap.fit_none:
    en: The coupling is not made for this gap.
    de: Für diesen Abstand wird die Kupplung nicht gebaut.
  gap.fit_unknown:
    en: No shaft gap is listed, and this one is not out of the question.
    de: Es ist kein Wellenabstand angegeben, und dieser ist nicht ausgeschlossen.
  gap.fit_shifted:
    en: The hubs could sit a little off the shaft ends.
    de: Die Naben könnten etwas versetzt zu den Wellenenden sitzen.
  gap.fit_on_request:
    en: The gap lies beyond what is listed, but KTR makes other lengths.
    de: Der Abstand liegt außerhalb des Aufgeführten, doch KTR fertigt weitere Längen.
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
    en: The hubs stand {{ gap }} apart, so at a shaft gap of {{ shaft_gap }} they are not flush with the shaft ends. Move a machine, or have the seating confirmed.
    de: Die Naben stehen {{ gap }} auseinander und schließen bei {{ shaft_gap }} Wellenabstand nicht bündig ab. Eine Maschine verschieben oder den Sitz bestätigen lassen.
  gap.unknown:
    en: The catalogue does not say which shaft gaps this coupling takes.
    de: Der Katalog sagt nicht, für welche Wellenabstände diese Kupplung gebaut wird.
  gap.does_not_fit:
    en: The coupling is not made for a shaft gap of {{ shaft_gap }}.
    de: Für einen Wellenabstand von {{ shaft_gap }} wird die Kupplung nicht gebaut.
