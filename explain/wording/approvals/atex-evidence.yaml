rules:
  atex.rotex_gs_marking:
    en: >-
      ROTEX GS is approved for category 2G/2D (catalogue page 126), with keyless setscrew and clamping hubs for
      category 3 only; category {{ atex_category }} is needed. The operating instructions of 2020 cover groups up to
      IIC and IIIC, from {{ atex_t_min }} up to an ambient temperature set by the class ({{ atex_t_max_by_class }}).
      Friction hubs need s = 2 on rated and friction torque. The certificate itself must be checked.
    de: >-
      ROTEX GS ist für Kategorie 2G/2D freigegeben (Katalogseite 126), mit Feststellschrauben- und Klemmnaben ohne
      Passfedernut nur für Kategorie 3; verlangt ist Kategorie {{ atex_category }}. Die Betriebsanleitung von 2020
      deckt die Gruppen bis IIC und IIIC ab, von {{ atex_t_min }} bis zu einer Umgebungstemperatur je nach Klasse
      ({{ atex_t_max_by_class }}). Reibschlüssige Naben brauchen s = 2 auf Nenn- und Reibschlussmoment. Die
      Bescheinigung selbst ist zu prüfen.
  atex.rotex_gs:
    en: >-
      The 2023/24 catalogue approves ROTEX GS under 2014/34/EU for category 2G/2D, with keyless setscrew and
      clamping hubs for category 3 only; category {{ atex_category }} is needed. The ambient temperature must stay
      between {{ atex_t_min }} and {{ atex_t_max }}, and lower for T5 and T6. Friction hubs need s = 2 on rated and
      friction torque. The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 gibt ROTEX GS nach 2014/34/EU für Kategorie 2G/2D frei, mit Feststellschrauben- und
      Klemmnaben ohne Passfedernut nur für Kategorie 3; verlangt ist Kategorie {{ atex_category }}. Die
      Umgebungstemperatur muss zwischen {{ atex_t_min }} und {{ atex_t_max }} liegen, für T5 und T6 niedriger.
      Reibschlüssige Naben brauchen s = 2 auf Nenn- und Reibschlussmoment. Die Bescheinigung selbst ist zu prüfen.
  atex.radex_nc:
    en: >-
      The 2023/24 catalogue approves RADEX-NC under 2014/34/EU for category 2G/2D, with keyless clamping hubs for
      category 3 only; category {{ atex_category }} is needed. Friction hubs need s = 2 on rated and friction
      torque. The page does not mention clamping ring hub 6.5; s = 2 is applied to it too. The certificate itself
      must be checked.
    de: >-
      Der Katalog 2023/24 gibt RADEX-NC nach 2014/34/EU für Kategorie 2G/2D frei, mit Klemmnaben ohne Passfedernut
      nur für Kategorie 3; verlangt ist Kategorie {{ atex_category }}. Reibschlüssige Naben brauchen s = 2 auf Nenn-
      und Reibschlussmoment. Die Spannringnabe 6.5 erwähnt die Seite nicht; s = 2 wird auch auf sie angewandt. Die
      Bescheinigung selbst ist zu prüfen.
  atex.countex:
    en: >-
      The 2023/24 catalogue approves COUNTEX under 2014/34/EU for category 2G/2D, for positioning duty; category
      {{ atex_category }} is needed. The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 gibt COUNTEX nach 2014/34/EU für Kategorie 2G/2D frei, für Positionieraufgaben; verlangt
      ist Kategorie {{ atex_category }}. Die Bescheinigung selbst ist zu prüfen.
  atex.rotex_category_2:
    en: >-
      The 2023/24 catalogue lists ATEX for ROTEX (page 29) without a category. Category 2G/2D, for zones 1 and 21,
      rests on an older US edition under the former directive 94/9/EC, and covers this type with iron or steel hubs.
      Friction hubs need s = 2 on rated and friction torque. The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 nennt ATEX für ROTEX (Seite 29) ohne Kategorie. Kategorie 2G/2D für die Zonen 1 und 21
      beruht auf einer älteren US-Ausgabe nach der früheren Richtlinie 94/9/EG und gilt für diese Bauart mit Naben
      aus Gusseisen oder Stahl. Reibschlüssige Naben brauchen s = 2 auf Nenn- und Reibschlussmoment. Die
      Bescheinigung selbst ist zu prüfen.
  atex.bowex_category_2:
    en: >-
      The 2023/24 catalogue marks BoWex M...C as Ex (page 94) without a category. Category 2G/2D, for zones 1 and
      21, rests on an older edition under the former directive 94/9/EC, and covers sizes up to 65 with the
      conductive PA-CF sleeve. The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 kennzeichnet BoWex M...C mit Ex (Seite 94) ohne Kategorie. Kategorie 2G/2D für die Zonen 1
      und 21 beruht auf einer älteren Ausgabe nach der früheren Richtlinie 94/9/EG und gilt bis Größe 65 mit der
      leitfähigen PA-CF-Hülse. Die Bescheinigung selbst ist zu prüfen.
  atex.minex:
    en: >-
      The 2023/24 catalogue approves MINEX-S with this shroud under 2014/34/EU as a component, for gas only; its
      "zone 2G" is read as category 2G. The user must take the special measures that the type examination
      certificate and the operating instructions lay down. The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 gibt MINEX-S mit diesem Spalttopf nach 2014/34/EU als Komponente frei, nur für Gas; seine
      Angabe „Zone 2G“ wird als Kategorie 2G gelesen. Der Betreiber muss die besonderen Maßnahmen aus
      Baumusterprüfbescheinigung und Betriebsanleitung treffen. Die Bescheinigung selbst ist zu prüfen.
  atex.listed:
    en: >-
      The 2023/24 catalogue lists ATEX for {{ family }}, without a category. That is taken to cover category 3, the
      lowest, for zones 2 and 22; no explosion group or temperature class is stated. Friction hubs need s = 2 on
      rated and friction torque. The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 nennt ATEX für {{ family }}, ohne Kategorie. Das wird als Kategorie 3, die niedrigste, für
      die Zonen 2 und 22 gewertet; Explosionsgruppe und Temperaturklasse sind nicht genannt. Reibschlüssige Naben
      brauchen s = 2 auf Nenn- und Reibschlussmoment. Die Bescheinigung selbst ist zu prüfen.
