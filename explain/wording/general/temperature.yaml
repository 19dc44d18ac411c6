rules:
  temperature.in_range:
    en: The ambient temperature must stay within the product's permanent range.
    de: Die Umgebungstemperatur muss im Dauertemperaturbereich des Produkts bleiben.
  temperature.too_hot:
    en: The ambient temperature must not exceed the product's permanent range.
    de: Die Umgebungstemperatur darf den Dauertemperaturbereich des Produkts nicht überschreiten.
  temperature.special_heat:
    en: Above the standard range only a special version can serve, and the catalogue does not rate it.
    de: Oberhalb des Standardbereichs kommt nur eine Sonderausführung in Frage, für die der Katalog keine Kennwerte nennt.
  temperature.no_hot_factor:
    en: The coupling may run at {{ temperature }}, but the catalogue has no temperature factor that high.
    de: Die Kupplung darf bei {{ temperature }} laufen, doch der Katalog nennt dafür keinen Temperaturfaktor.
  temperature.too_cold:
    en: The ambient temperature must not fall below the product's permanent range.
    de: Die Umgebungstemperatur darf den Dauertemperaturbereich des Produkts nicht unterschreiten.
  temperature.special_cold:
    en: Below the standard range KTR must confirm the coupling or offer a special version.
    de: Unterhalb des Standardbereichs muss KTR die Kupplung bestätigen oder eine Sonderausführung anbieten.
  temperature.no_cold_factor:
    en: The coupling may run at {{ min_temperature }}, but the catalogue has no temperature factor that low.
    de: Die Kupplung darf bei {{ min_temperature }} laufen, doch der Katalog nennt dafür keinen Temperaturfaktor.
  temperature.unknown_cold_limit:
    en: The catalogue gives no lowest temperature for this coupling.
    de: Der Katalog nennt für diese Kupplung keine tiefste Temperatur.
  temperature.highest_missing:
    en: The lowest ambient temperature of {{ min_temperature }} is above the usual highest of {{ reference_temperature }}. State the highest too.
    de: Die tiefste Umgebungstemperatur von {{ min_temperature }} liegt über der üblichen höchsten von {{ reference_temperature }}. Bitte auch die höchste angeben.
