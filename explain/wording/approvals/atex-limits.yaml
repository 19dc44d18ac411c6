rules:
  atex.not_approved:
    en: The catalogue gives {{ family }} {{ type }} no ATEX approval.
    de: Der Katalog nennt für {{ family }} {{ type }} keine ATEX-Freigabe.
  atex.too_warm_for_class:
    en: Temperature class {{ temperature_class }} limits the ambient temperature.
    de: Die Temperaturklasse {{ temperature_class }} begrenzt die Umgebungstemperatur.
  atex.too_warm:
    en: In an explosive atmosphere the ambient temperature may be {{ atex_t_max }} at most.
    de: Im explosionsgefährdeten Bereich darf die Umgebungstemperatur höchstens {{ atex_t_max }} betragen.
  atex.too_cold:
    en: In an explosive atmosphere the ambient temperature must be at least {{ atex_t_min }}.
    de: Im explosionsgefährdeten Bereich muss die Umgebungstemperatur mindestens {{ atex_t_min }} betragen.
  atex.hub_not_approved:
    en: Hub {{ hub }} has no ATEX approval.
    de: Nabe {{ hub }} hat keine ATEX-Freigabe.
  atex.hub_category_3:
    en: Hub {{ hub }} is for category 3 only; zones 1 and 21 need category 2.
    de: Nabe {{ hub }} ist nur für Kategorie 3 freigegeben; die Zonen 1 und 21 verlangen Kategorie 2.
  atex.safety_factor_missed:
    en: >-
      Friction hub {{ hub }} is approved only if rated and friction torque both reach twice the peak torque (s = 2).
    de: >-
      Die reibschlüssige Nabe {{ hub }} ist nur freigegeben, wenn Nenn- und Reibschlussmoment das doppelte
      Spitzenmoment erreichen (s = 2).
  atex.on_request:
    en: An ATEX version is on request only.
    de: Eine ATEX-Ausführung gibt es nur auf Anfrage.
  atex.type_not_named:
    en: The family has an ATEX approval, but no edition names this type among the approved ones.
    de: Die Baureihe hat eine ATEX-Freigabe, aber keine Ausgabe zählt diese Bauart zu den freigegebenen.
  atex.material_not_named:
    en: The older edition approves iron and steel hubs and leaves out aluminium; the current one names no material.
    de: >-
      Die ältere Ausgabe gibt Naben aus Gusseisen und Stahl frei und lässt Aluminium aus; die aktuelle nennt keinen
      Werkstoff.
  atex.size_not_named:
    en: >-
      The older edition limits the ATEX approval to smaller sizes; the current one names no size. Ask KTR for the
      certificate.
    de: >-
      Die ältere Ausgabe beschränkt die ATEX-Freigabe auf kleinere Größen; die aktuelle nennt keine Größe.
      Bescheinigung bei KTR anfordern.
  atex.reinforcement_not_stated:
    en: >-
      Only a PEEK shroud reinforced with carbon fibre is approved, and the tables do not state the reinforcement.
      Name it in the order and have KTR confirm it.
    de: >-
      Freigegeben ist nur ein kohlefaserverstärkter PEEK-Spalttopf; die Tabellen nennen die Verstärkung nicht. In
      der Bestellung angeben und von KTR bestätigen lassen.
  atex.outside_directive:
    en: >-
      Clamping elements are not certified: KTR puts them outside directive 2014/34/EU, since correct use gives no
      source of ignition. A joint that slips does, so the machine's ignition hazard assessment must cover it.
    de: >-
      Spannelemente sind nicht zertifiziert: Laut KTR fallen sie nicht unter die Richtlinie 2014/34/EU, da sie bei
      bestimmungsgemäßer Verwendung keine Zündquelle haben. Eine rutschende Verbindung ist eine; die
      Zündgefahrenbewertung der Maschine muss sie erfassen.
  atex.variant_on_request:
    en: This variant is made on request, so the family's ATEX approval cannot be taken to cover it.
    de: Diese Variante wird auf Anfrage gefertigt; die ATEX-Freigabe der Baureihe gilt für sie nicht ohne Weiteres.
  atex.hub_not_named:
    en: The catalogue does not say whether hub {{ hub }} has an ATEX approval.
    de: Der Katalog sagt nicht, ob Nabe {{ hub }} eine ATEX-Freigabe hat.
  atex.hub_category_in_doubt:
    en: No limit is printed for the keyless hub {{ hub }}, but on ROTEX GS such a hub is for category 3 only.
    de: >-
      Für die Nabe {{ hub }} ohne Passfedernut ist keine Einschränkung genannt; bei ROTEX GS gilt eine solche Nabe
      aber nur für Kategorie 3.
  atex.dust_not_named:
    en: The approval is for gas only; the catalogue says nothing of dust.
    de: Die Freigabe gilt nur für Gas; zu Staub sagt der Katalog nichts.
  atex.zone_not_given:
    en: An explosion group or temperature class is given without a zone. The zone decides the category, so state it.
    de: >-
      Explosionsgruppe oder Temperaturklasse ist ohne Zone angegeben. Die Zone bestimmt die Kategorie; bitte
      angeben.
  atex.category_not_stated:
    en: >-
      The catalogue lists ATEX, but no edition states the category of this variant. Zones 1 and 21 need category 2:
      ask KTR for the certificate.
    de: >-
      Der Katalog nennt ATEX, aber keine Ausgabe nennt die Kategorie dieser Variante. Die Zonen 1 und 21 verlangen
      Kategorie 2: Bescheinigung bei KTR anfordern.
  atex.group_not_stated:
    en: No source says whether the ATEX approval covers explosion group {{ gas_group }}.
    de: Keine Quelle sagt, ob die ATEX-Freigabe die Explosionsgruppe {{ gas_group }} einschließt.
  atex.class_not_stated:
    en: No source says up to which ambient temperature the product keeps temperature class {{ temperature_class }}.
    de: >-
      Keine Quelle sagt, bis zu welcher Umgebungstemperatur das Produkt die Temperaturklasse {{ temperature_class }}
      einhält.
  atex.outside_former_ambient:
    en: >-
      The ambient temperature lies outside the range that older operating instructions allow in an explosive
      atmosphere ({{ atex_former_ambient }}); the catalogue states none.
    de: >-
      Die Umgebungstemperatur liegt außerhalb des Bereichs, den eine ältere Betriebsanleitung im
      explosionsgefährdeten Bereich zulässt ({{ atex_former_ambient }}); der Katalog nennt keinen.
  atex.safety_factor_open:
    en: >-
      Friction hub {{ hub }} is approved only with s = 2 on rated and friction torque, and the catalogue lacks a
      figure to prove it.
    de: >-
      Die reibschlüssige Nabe {{ hub }} ist nur mit s = 2 auf Nenn- und Reibschlussmoment freigegeben; für den
      Nachweis fehlt im Katalog ein Wert.
  atex.limiter:
    en: >-
      The catalogue states no ATEX approval for this torque limiter. That of a coupling fitted to it does not extend
      to the combination.
    de: >-
      Der Katalog nennt für dieses Überlastsystem keine ATEX-Freigabe. Die einer angebauten Kupplung gilt nicht für
      die Kombination.
