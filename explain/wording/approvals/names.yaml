checks:
  atex_rated_torque: {en: "Rated torque, ATEX s = 2", de: "Nenndrehmoment, ATEX s = 2"}
  driver_atex_friction_torque: {en: "Driver friction torque, ATEX s = 2", de: "Reibschlussmoment Antriebsseite, ATEX s = 2"}
  load_atex_friction_torque: {en: "Load friction torque, ATEX s = 2", de: "Reibschlussmoment Lastseite, ATEX s = 2"}
names:
  explosive_atmosphere: {en: Explosive atmosphere, de: Explosionsgefährdeter Bereich}
  atex_category: {en: Equipment category needed, de: Verlangte Gerätekategorie}
  atex_category_stated: {en: Category 2 is stated, de: Kategorie 2 ist genannt}
  atex_approval: {en: ATEX approval, de: ATEX-Freigabe}
  atex_categories: {en: ATEX categories, de: ATEX-Kategorien}
  atex_gas_only: {en: ATEX for gas only, de: ATEX nur für Gas}
  atex_hub: {en: ATEX limit of the hub, de: ATEX-Einschränkung der Nabe}
  atex_groups: {en: Explosion groups, de: Explosionsgruppen}
  atex_t_min: {en: Lowest ambient temperature under ATEX, de: Niedrigste Umgebungstemperatur bei ATEX}
  atex_t_max: {en: Highest ambient temperature under ATEX, de: Höchste Umgebungstemperatur bei ATEX}
  atex_t_max_by_class: {en: Highest ambient temperature by class, de: Höchste Umgebungstemperatur je Temperaturklasse}
  atex_former_ambient: {en: Ambient range in older ATEX instructions, de: Umgebungstemperatur laut älterer ATEX-Anleitung}
  atex_safety_factor: {en: ATEX safety factor s, de: ATEX-Sicherheitsfaktor s}
  atex_friction_joint: {en: Friction hub under ATEX, de: Reibschlüssige Nabe bei ATEX}
  atex_friction_listed: {en: Friction torque is listed, de: Reibschlussmoment ist genannt}
  T_Ex: {en: Peak torque with s = 2, de: Spitzenmoment mit s = 2}
  T_Ex_limit: {en: Lower of rated and friction torque, de: Kleineres von Nenn- und Reibschlussmoment}
  T_R_at_best: {en: Friction torque at best, de: Reibschlussmoment im besten Fall}
  marine_approved: {en: Class approvals, de: Klassezulassungen}
  marine_on_request: {en: Class approvals on request, de: Klassezulassungen auf Anfrage}
  marine_outside_programme: {en: Class approvals of other variants only, de: Klassezulassungen nur anderer Varianten}
  marine_contradicted: {en: Class approvals on which the tables disagree, de: Widersprüchlich genannte Klassezulassungen}
  marine_not_listed: {en: Societies that the table omits, de: In der Tabelle fehlende Gesellschaften}
  marine_oversize_ratio: {en: Oversize ratio on a ship, de: Überdimensionierung auf Schiffen}
  gost: {en: GOST R / GOST TR, de: GOST R / GOST TR}
  api_610: {en: API 610, de: API 610}
  api_671: {en: API 671, de: API 671}
  api_610_spacer: {en: Shortest spacer to API 610, de: Kürzestes Zwischenstück nach API 610}
  api_671_spacer: {en: Shortest spacer to API 671, de: Kürzestes Zwischenstück nach API 671}
  ul_448a: {en: UL 448A, de: UL 448A}
  ul_min_bore: {en: Smallest UL listed bore, de: Kleinste UL-gelistete Bohrung}
  ul_max_bore: {en: Largest UL listed bore, de: Größte UL-gelistete Bohrung}
values:
  approved: {en: approved, de: freigegeben}
  approved_as_option: {en: as an option, de: als Option}
  approval_on_request: {en: on request, de: auf Anfrage}
  no_approval: {en: not approved, de: nicht freigegeben}
  type_not_named: {en: not stated for this type, de: für diese Bauart nicht genannt}
  material_not_named: {en: not stated for this hub material, de: für diesen Nabenwerkstoff nicht genannt}
  size_not_named: {en: not stated for this size, de: für diese Größe nicht genannt}
  hub_not_named: {en: not stated for this hub, de: für diese Nabe nicht genannt}
  element_not_named: {en: not stated for this element, de: für dieses Elastomer nicht genannt}
  reinforcement_not_stated: {en: only with carbon fibre reinforcement, de: nur mit Kohlefaserverstärkung}
  outside_directive: {en: outside the directive, de: außerhalb der Richtlinie}
  category_3_only: {en: category 3 only, de: nur Kategorie 3}
  category_2_in_doubt: {en: category 2 in doubt, de: Kategorie 2 fraglich}
  with_exceptions: {en: with exceptions, de: mit Ausnahmen}
  contradicted: {en: stated inconsistently, de: widersprüchlich genannt}
