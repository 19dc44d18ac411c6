rules:
  property.standard:
    en: "It has this as standard: {{ wanted }}."
    de: "Serienmäßig erfüllt: {{ wanted }}."
  property.on_request:
    en: "It has this on request only: {{ wanted }}."
    de: "Nur auf Anfrage erfüllt: {{ wanted }}."
  property.no_certificate_listed:
    en: The catalogue does not say whether a material certificate can be had for this type.
    de: Der Katalog sagt nicht, ob es für diese Bauart ein Werkstoffzeugnis gibt.
  property.absent:
    en: "It lacks what is required: {{ wanted }}."
    de: "Die Forderung ist nicht erfüllt: {{ wanted }}."
  suitability.on_request:
    en: This version is made on request, so KTR must confirm it.
    de: Diese Ausführung gibt es auf Anfrage; KTR muss sie bestätigen.
  suitability.shear_type_on_hoist:
    en: This coupling disconnects when its element fails, which can drop a hoisted load.
    de: Diese Kupplung trennt beim Versagen ihres Elements, wodurch eine gehobene Last abstürzen kann.
  suitability.steep_screw:
    en: With a screw pitch of {{ screw_pitch }}, KTR must review the use of this coupling.
    de: Bei einer Spindelsteigung von {{ screw_pitch }} muss KTR den Einsatz dieser Kupplung prüfen.
  suitability.backlash:
    en: This coupling has backlash and is not sized with the servo factors. Use it only where positioning accuracy does not matter.
    de: Diese Kupplung hat Spiel und ist nicht mit den Servofaktoren ausgelegt. Sie eignet sich nur, wo es auf Positioniergenauigkeit nicht ankommt.
  suitability.brake:
    en: "The coupling carries the brake: {{ purpose }}."
    de: "Die Kupplung trägt die Bremse: {{ purpose }}."
  suitability.no_brake:
    en: This type does not carry the drum or disk that is asked for.
    de: Diese Bauart trägt nicht die verlangte Trommel oder Scheibe.
  suitability.makes_connection:
    en: A plain type joins two shafts, a flange type what it is named for; a flywheel counts as a flange.
    de: Eine einfache Bauart verbindet zwei Wellen, eine Flanschbauart das, wonach sie benannt ist; ein Schwungrad gilt als Flansch.
  suitability.connection:
    en: "The coupling is built for this connection: {{ connection }}."
    de: "Die Kupplung ist für diese Verbindung gebaut: {{ connection }}."
  suitability.other_connection:
    en: "The coupling is not built for this connection: {{ connection }}."
    de: "Die Kupplung ist nicht für diese Verbindung gebaut: {{ connection }}."
  suitability.no_flywheel_flange:
    en: This type has no flange for a flywheel.
    de: Diese Bauart hat keinen Flansch für ein Schwungrad.
  offer.spacer:
    en: Spacer types are offered for a shaft gap, a radial offset, radial removal, process pumps and turbo machines.
    de: Bauarten mit Zwischenstück werden bei Wellenabstand, Radialversatz, radialem Ausbau, Prozesspumpen und Turbomaschinen angeboten.
  offer.intermediate_shaft:
    en: Intermediate shafts are offered for a stated shaft gap.
    de: Zwischenwellen werden bei angegebenem Wellenabstand angeboten.
  offer.brake:
    en: Types with a drum or disk are offered where the drive has a brake.
    de: Bauarten mit Trommel oder Scheibe werden angeboten, wenn der Antrieb eine Bremse hat.
  offer.connection:
    en: Flange and hollow-shaft types are offered for that kind of connection.
    de: Flansch- und Hohlwellenbauarten werden für diese Art der Verbindung angeboten.
  offer.flywheel:
    en: Flywheel couplings are offered for combustion engines and hydrostatic drives, unless the driver ends in a shaft.
    de: Schwungradkupplungen werden für Verbrennungsmotoren und hydrostatische Antriebe angeboten, sofern der Antrieb nicht in einer Welle endet.
  offer.on_demand:
    en: Types for a special purpose, such as shifting or hermetic sealing, are offered only where that is required.
    de: Bauarten für einen Sonderzweck, etwa schaltbare oder hermetisch dichte, werden nur angeboten, wo dies gefordert ist.
  offer.certified:
    en: Certified types are offered where an approval or a material certificate is asked for.
    de: Zertifizierte Bauarten werden angeboten, wenn eine Zulassung oder ein Werkstoffzeugnis verlangt ist.
  offer.by_name:
    en: Versions made on request or for a special use are offered only when named, or when the drive calls for their purpose.
    de: Ausführungen auf Anfrage oder für Sonderfälle werden nur angeboten, wenn sie genannt sind oder der Antrieb ihren Zweck verlangt.
