# Operating factor S_B by driven machine, as [lowest, highest], in the order of the page.
# facts/applications.yaml says which words lead to which rows.
operating_factors:
  source: {page: 19}
  value:
    # Construction machines
    manoeuvre_hoists: [1.50, 2.00]
    swing_gears: [1.50, 2.00]
    miscellaneous_winches: [1.50, 2.00]
    cable_winches: [1.75, 2.25]  # printed as "Filters, cable winches"
    multi_bucket_excavators: [1.75, 2.25]
    caterpillar_running_gears: [1.75, 2.25]
    impellers: [1.75, 2.25]
    cutter_drives: [2.00, 2.50]
    construction_elevators: [1.50, 2.00]
    # Conveyors
    bucket_elevators: [1.50, 2.00]
    conveyor_elevators: [1.75, 2.25]
    hauling_winches: [1.50, 2.00]
    apron_conveyors: [1.25, 1.75]
    belt_conveyors_bulk: [1.25, 1.75]
    boom_plate_bucket_conveyors: [1.25, 1.75]
    rotary_conveyors: [1.50, 1.75]
    steel_plate_conveyors: [1.50, 1.75]
    worm_conveyors: [1.25, 1.50]
    steel_belt_conveyors: [1.75, 2.00]
    conveyors: [1.75, 2.00]
    belt_conveyors_second: [1.75, 2.00]  # the name stands twice, with two ranges; a belt conveyor gets both
    inclined_lifts: [1.75, 2.00]
    shaking_slides: [2.00, 2.25]
    # Generators
    frequency_converters: [1.75, 2.00]
    generators: [1.50, 2.00]
    # Rubber and nylon industry
    rubber_calenders: [1.25, 2.00]
    rubber_mixers: [1.25, 2.00]
    extruders: [1.25, 2.00]
    # Lifters and cranes
    steelworks_bridge_cranes: [2.00, 2.25]
    heavy_load_cranes: [2.00, 2.25]
    crane_running_gears: [1.75, 2.25]
    lifting_gears: [1.75, 2.25]
    # Woodworking machinery
    planing_machines: [1.50, 1.75]
    barking_machines: [1.75, 2.00]
    saw_frames: [1.75, 2.00]
    # Compressors
    centrifugal_compressors: [1.50, 2.00]
    rotary_compressors: [1.50, 2.00]
    turbo_compressors: [2.00, 2.50]
    piston_compressors: [2.50, 3.00]
    # Metal industry
    wire_pulls: [1.25, 1.50]
    metal_winders: [1.25, 1.50]
    winding_drums: [1.50, 2.00]
    wire_drawing_machines: [2.00, 2.50]
    plate_shears: [2.00, 2.50]
    block_pushers: [2.00, 2.50]
    blooming_and_slabbing: [2.00, 2.50]
    descalers: [2.00, 2.50]
    hot_rolling_mills: [2.00, 2.50]
    cold_rolling_mills: [2.00, 2.50]
    billet_shears: [2.00, 2.50]
    plugging_machines: [2.00, 2.50]
    continuous_casting_machines: [2.00, 2.50]
    shifting_devices: [2.00, 2.50]
    metal_industry_unnamed: [2.00, 2.50]  # the name is lost: the cell reads "Application"
    heavy_roller_tables: [2.00, 2.50]
    # Mixers
    mixers_constant_density: [1.75, 2.25]
    mixers_variable_density: [2.00, 2.50]
    # Grinders
    centrifugal_mills: [1.75, 2.00]
    beater_mills: [1.75, 2.00]
    autogenous_mills: [1.75, 2.00]
    hammer_and_ball_mills: [2.00, 2.50]
    # Food industry
    sugarcane_harvesters: [1.25, 1.50]
    sugar_beet_harvesters: [1.25, 1.50]
    sugar_beet_washing: [1.25, 1.50]
    kneading_machines: [1.75, 2.00]
    sugarcane_breakers: [1.75, 2.00]
    sugarcane_mills: [1.75, 2.00]
    # Oil industry
    paraffin_filter_presses: [1.50, 2.00]
    rotary_furnaces: [1.75, 2.00]
    # Paper machines
    couch_rolls: [1.75, 2.25]
    paper_calenders: [1.75, 2.25]
    wet_presses: [1.75, 2.25]
    # Pumps
    radial_pumps: [1.25, 1.75]
    centrifugal_pumps_light: [1.50, 2.00]
    centrifugal_pumps_viscous: [2.25, 2.50]
    gear_and_vane_pumps: [1.50, 1.75]
    piston_pumps: [2.00, 2.50]
    # Agitators
    agitators_light_liquid: [1.25, 1.50]
    agitators_viscous_liquid: [1.50, 1.75]
    agitators_constant_density: [1.25, 1.50]
    agitators_variable_density: [1.50, 2.00]
    # Textile industry
    textile_winders: [1.25, 1.75]
    printing_and_dyeing_machines: [1.25, 1.75]
    textile_shredders: [1.50, 2.00]
    # Fans, ventilators and blowers
    light_fans: [1.25, 1.75]
    large_fans: [1.75, 2.50]
    centrifugal_fans: [1.25, 1.50]
    industrial_fans: [1.25, 1.50]
    rotary_blowers: [1.25, 1.75]
    axial_and_radial_fans: [1.25, 1.75]
    cooling_tower_fans: [1.50, 2.00]
    # Wastewater treatment plants
    rakes: [1.25, 1.50]
    worm_pumps: [1.25, 1.50]
    concentrators: [1.25, 1.50]
    wastewater_mixers: [1.25, 1.75]
    aerators: [1.75, 2.00]
    # Machine tools
    machine_tool_shears: [1.50, 2.00]
    dressing_rollers: [1.50, 2.00]
    bending_machines: [1.50, 2.00]
    punching_machines: [1.75, 2.50]
    levelling_machines: [1.75, 2.50]
    hammers: [1.75, 2.50]
    presses: [1.75, 2.50]
    forging_presses: [1.75, 2.50]
    # Other
    passenger_transport: [2.00, 2.50]
    rock_crushers: [2.50, 3.00]
    rolling_mill_drives: [2.00, 2.50]
