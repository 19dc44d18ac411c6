# Sealed and slipping drives.
more_choices:
  require:
    eddy_current_free: [no eddy currents, no eddy current losses, wirbelstromfrei]
    dry_running: [dry run, Trockenlauf]
  application_tags: {sealed: []}

keys:
  pressure:
    type: number
    quantity: pressure
    group: environment
    products: [coupling]
    minimum: 0
    plausible: [0, 400]
    upper_limit: true
    aliases: [system pressure, medium pressure, operating pressure, Druck, Systemdruck, Betriebsdruck]
  medium_temperature:
    type: number
    quantity: temperature
    group: environment
    products: [coupling]
    minimum: -273.15
    plausible: [-80, 450]
    upper_limit: true
    aliases: [fluid temperature, liquid temperature, process temperature, Medientemperatur, Mediumtemperatur]
  slip_speed:
    type: number
    quantity: speed
    group: duty
    products: [coupling]
    plausible: [0.1, 10000]
    thousands: true
    aliases: [Schlupfdrehzahl, Rutschdrehzahl]
  slip_share:  # slip time over cycle time: 0.25 or 25 %
    type: number
    quantity: ratio
    group: duty
    products: [coupling]
    maximum: 1
    aliases: [cycle factor, slip duty, Zyklusfaktor, Schlupfanteil]
