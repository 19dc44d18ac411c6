# How figures and formulas are written. An entry that is one text serves both languages.
marks:
  decimal: {en: ".", de: ","}
  series: {en: ", ", de: "; "}
  nouns: {en: lower, de: capital}

units:
  rpm: {en: rpm, de: min⁻¹}
  1/h: /h
  1/min: /min

# A fact without a symbol stands in formulas by its name. A table's symbol is that of its entries.
symbols:
  power: P
  speed: n
  top_speed: n
  torque: T_AN
  load_torque: T_LN
  peak_torque: T_AS
  load_peak_torque: T_LS
  brake_torque: T_Br
  T_KN_family: T_KN,fam
  T_Kmax_family: T_Kmax,fam
  S_known: S
  set_torque: T_trip
  setting_margin: S_trip
  T_set_min: T_min
  peak_ratio: k_S
  machine_peak: {en: T_peak, de: T_Spitze}
  highest_torque: T_max
  running_torque: {en: T_run, de: T_Betrieb}
  driver_inertia: {en: J_driver, de: J_Antrieb}
  load_inertia: {en: J_load, de: J_Last}
  J_driven: {en: J_driven, de: J_Abtrieb}
  hub_inertia: {en: J_hub, de: J_Nabe}
  inertia: J_K
  slide_mass: m_Sl
  screw_pitch: s
  gear_ratio: i
  temperature: t
  driver_shaft: d_A
  load_shaft: d_L
  max_bore: d_max
  min_bore: d_min
  outside_diameter: D
  hub_length: l
  gap: E
  rim_speed: v
  key_pressure: p
  keyway_pressures: {en: p_perm, de: p_zul}
  key_heights: h
  keyway_depths: t_1
  static_stiffness: C_T
  stiffness: C_dyn
  radial_offset: ΔW_r
  axial_offset: ΔW_a
  angular_offset: ΔW_w
  K_r: ΔK_r
  K_w: ΔK_w
  K_a_plus: ΔK_a+
  K_a_minus: ΔK_a−
  T_R_highest: T_Rmax

functions:
  min: min
  max: max
  sqrt: √
  tan: tan
  atan: arctan
  round: {en: rounded, de: gerundet}
  floor: {en: rounded down, de: abgerundet}
  ceil: {en: rounded up, de: aufgerundet}

lookups:
  lowest: {en: lowest entry, de: kleinster Eintrag}
  highest: {en: highest entry, de: größter Eintrag}
  last: {en: last column, de: letzte Spalte}
  count: {en: number of entries, de: Zahl der Einträge}
  keys: {en: columns, de: Spalten}
  known: {en: whether it is stated, de: ob angegeben}

# Whose figure it is.
owners:
  driver_hub: {en: driver hub, de: Antriebsnabe}
  load_hub: {en: load hub, de: Lastnabe}
  partner: {en: combined product, de: kombiniertes Produkt}

# Short titles for citations. The current catalogue is cited by page alone.
documents:
  drive-technology-2023: ""
  couplewise: ""
  rotex-us: {en: ROTEX US catalogue, de: ROTEX-Katalog USA}
  rotex-gs-us: {en: ROTEX GS US catalogue, de: ROTEX-GS-Katalog USA}
  bowex-legacy: {en: BoWex catalogue, de: BoWex-Katalog}
  servo-de: {en: servo coupling catalogue, de: Katalog Servokupplungen}
  ktr-n-45510: KTR-N 45510
  din-740: DIN 740-2
  din-6885: DIN 6885-1
  din-6892: DIN 6892 C
  atex-directives: {en: "2014/34/EU, 1999/92/EC", de: "2014/34/EU, 1999/92/EG"}

# Parts of standards, named by their subject. A catalogue's own headings are quoted as printed.
document_parts:
  two-mass model: {en: two-mass model, de: Zweimassenschwinger}
  zones and categories: {en: zones and categories, de: Zonen und Kategorien}
  key sizes: {en: key sizes, de: Passfedermaße}
  keyway sizes: {en: keyway sizes, de: Nutmaße}
  surface pressure: {en: surface pressure, de: Flächenpressung}
  flywheel sizes: {en: flywheel sizes, de: Schwungradgrößen}
  spacer: {en: spacer, de: Zwischenstück}
  couplings: {en: couplings, de: Kupplungen}
  use in potentially explosive atmospheres:
    en: use in potentially explosive atmospheres
    de: Einsatz in explosionsgefährdeten Bereichen

bases:
  printed: {en: printed, de: gedruckt}
  inferred: {en: inferred, de: erschlossen}
  older_edition: {en: older edition, de: ältere Ausgabe}
  standard: {en: standard, de: Norm}
  policy: {en: our ruling, de: eigene Festlegung}

origins:
  given: {en: given, de: angegeben}
  assumed: {en: assumed, de: angenommen}
  derived: {en: derived, de: abgeleitet}
  catalogue: {en: catalogue, de: Katalog}
  factor: {en: catalogue, de: Katalog}
  repaired: {en: repaired, de: berichtigt}

phrases:
  unknown: {en: unknown, de: unbekannt}
  "yes": {en: "yes", de: ja}
  "no": {en: "no", de: nein}
  none: {en: none, de: keine}
  and: {en: and, de: und}
  or: {en: or, de: oder}
  span: {en: "{{ first }} to {{ last }}", de: "{{ first }} bis {{ last }}"}
  page: {en: "p. {{ page }}", de: "S. {{ page }}"}
  house_rule: {en: "house rule {{ id }}", de: "Hausregel {{ id }}"}
  house_applies: {en: A house rule applies., de: Es gilt eine Hausregel.}
  house_requires: {en: "A house rule requires {{ formula }}.", de: "Eine Hausregel verlangt {{ formula }}."}
  house_when: {en: "Its condition: {{ when }}.", de: "Ihre Bedingung: {{ when }}."}
  and_is: {en: "and {{ symbol }} is {{ value }}", de: "und {{ symbol }} beträgt {{ value }}"}
  but_is: {en: "but {{ symbol }} is {{ value }}", de: "aber {{ symbol }} beträgt {{ value }}"}
  used: {en: "{{ share }} used", de: "{{ share }} genutzt"}
  short: {en: "{{ share }} short", de: "{{ share }} zu wenig"}
  over: {en: "{{ share }} over", de: "{{ share }} zu viel"}
  not_given: {en: "Not checked: no {{ missing }} was given.", de: "Nicht geprüft: {{ missing }} fehlt."}
  no_figure: {en: "There is no figure for: {{ missing }}.", de: "Es gibt keinen Wert für: {{ missing }}."}
  lookup_at: {en: "at {{ at }}", de: "bei {{ at }}"}
  lookup_up_to: {en: "at {{ at }}, column up to {{ column }}", de: "bei {{ at }}, Spalte bis {{ column }}"}
  lookup_below: {en: "at {{ at }}, column below {{ column }}", de: "bei {{ at }}, Spalte unter {{ column }}"}
  lookup_from_key: {en: "at {{ at }}, column from {{ column }}", de: "bei {{ at }}, Spalte ab {{ column }}"}
  lookup_lower_neighbour:
    en: "at {{ at }}, the lower of the neighbouring entries"
    de: "bei {{ at }}, der kleinere der benachbarten Einträge"
  lookup_next_up: {en: "next entry from {{ at }}", de: "nächster Eintrag ab {{ at }}"}
  lookup_nearest: {en: "entry closest to {{ at }}", de: "Eintrag am nächsten bei {{ at }}"}
  lookup_most_severe: {en: "the most severe of: {{ at }}", de: "die strengste von: {{ at }}"}
  lookup_any_of: {en: "any of: {{ at }}", de: "eines von: {{ at }}"}
  lookup_range: {en: "upper end of {{ low }} to {{ high }}", de: "oberes Ende von {{ low }} bis {{ high }}"}
  lookup_last_column: {en: last column, de: letzte Spalte}
  lookup_first_column: {en: first column, de: erste Spalte}
