setting_margin:  # the setting over the highest operating torque
  source: {page: 281}
  value: 1.3

highest_standard_setting:
  source: {page: 280}
  unit: Nm
  value: 60000

highest_ktr_si_speed:  # of its smallest size
  source: {page: 280}
  unit: rpm
  value: 6000

ordinary_ambient:  # no limiter has a printed temperature range; outside this one KTR is asked
  source: {basis: policy}
  unit: °C
  value: [0, 40]

# Points among otherwise equal limiters; the fewest win
layering_points:
  source: {page: 282, basis: policy}
  value: {1TF: 0, 2TF: 0, 1TFD: 1, 2TFD: 1, 3TF: 8}

# What the coupling of a combination is told: its own fact, and the limiter's fact that supplies it.
# The setting is the whole torque through the coupling, so no inertia shares it and no running torque adds to it.
# Approvals are not asked of the coupling, since they do not pass to the combination.
partner_drive:
  source: {page: 286, basis: policy}
  value:
    torque: T_N_partner
    peak_torque: T_trip
    peak_under_load: setting_adds_to_load
    T_Kmax_combined: T_Kmax_combined
    speed: speed
    max_speed: max_speed
    top_speed: top_speed
    driver: driver
    application_rows: application_rows
    application_tags: application_tags
    backlash_free_drive: backlash_free_drive
    shock: shock
    starts: starts
    reversing: reversing
    operating_factor: operating_factor
    screw_pitch: screw_pitch
    gear_ratio: gear_ratio
    motion: motion
    hydraulic_load: hydraulic_load
    temperature: temperature
    min_temperature: min_temperature
    orientation: orientation
    radial_offset: radial_offset
    axial_offset: axial_offset
    angular_offset: angular_offset
    load_shaft: load_shaft
    load_keyed: load_keyed
    shaft_fit: shaft_fit
