# What a table may say about a product. A family declares further fields in its own files.
# A field that is absent or null is unknown. `over` is the unit of a map's keys.

# Character
sizing: {kind: text, values: [din740, operating_factors, servo, hydrostatic, encoder, own]}  # own: the family's rules
properties: {kind: list}  # what it is as standard, in the words of the drive's `require`
properties_on_request: {kind: list}
properties_unstated: {kind: list}  # neither claimed nor ruled out: consult
purpose:  # a special type, offered only when the drive calls for it; absent on plain types
  kind: text
  values: [spacer, intermediate_shaft, brake_drum, brake_disk, shiftable, flange_shaft, flange_flange,
           flywheel, hollow_shaft, fan_mounting, taper_sleeve, spline, certified, hermetic, slipping, by_name]
plainness: {kind: number}  # 0 for the family's everyday type, up to 9 for the most elaborate
on_request: {kind: flag}  # KTR must confirm this variant
horizontal_only: {kind: flag}  # vertical shafts need KTR's word

# Torque
T_KN: {kind: number, unit: Nm}
T_Kmax: {kind: number, unit: Nm}  # the DIN 740 figure, never the one for 1000 load cycles
T_Kmax1: {kind: number, unit: Nm}  # rare impacts, up to 1000 load cycles; never used for sizing
family_max_torque: {kind: number, unit: Nm}  # the overview's highest rating; it bounds the types without ratings
T_KW: {kind: number, unit: Nm}
P_KW: {kind: map, unit: W, over: °C}  # permissible damping power by ambient temperature
start_factors: {kind: map, over: 1/h}  # S_Z below each number of starts; only where it differs from the method's table

# Speed
n_max: {kind: number, unit: rpm}
continuous_speed: {kind: number, unit: rpm}  # the operating speed n, where it is printed beside n_max
former_speed: {kind: number, unit: rpm}  # from an older edition, where the present one has none
speed_on_request: {kind: flag}  # "higher speeds on request" is printed

# Temperature
t_min: {kind: number, unit: °C}  # stated permanent range: outside it the product fails
t_max: {kind: number, unit: °C}
t_min_special: {kind: number, unit: °C}  # out to here a special version or KTR may help: consult
t_max_special: {kind: number, unit: °C}
temperature_factors: {kind: map, over: °C}  # S_t up to and including each temperature
t_min_factor: {kind: number, unit: °C}  # where the S_t row starts, if that is above t_min

# Dimensions
outside_diameter: {kind: number, unit: mm}
swing_diameter: {kind: number, unit: mm}  # screw heads, drum or disk, where they stand out
length: {kind: number, unit: mm}  # overall, for a type of fixed length
length_without_gap: {kind: number, unit: mm}  # overall length less the shaft gap, for spacer types
gap: {kind: number, unit: mm}  # E of a close-coupled type
standard_gaps: {kind: list, unit: mm}  # listed spacer lengths, as shaft gaps
min_gap: {kind: number, unit: mm}  # a spacer or shaft made to length
max_gap: {kind: number, unit: mm}
gap_on_request: {kind: flag}  # other gaps than those stated are on request
weight: {kind: number, unit: kg}  # whole product
inertia: {kind: number, unit: kg·m²}  # whole product

# Displacement of the whole coupling
axial_plus: {kind: number, unit: mm}  # shafts moving apart
axial_minus: {kind: number, unit: mm}  # shafts moving together, as a positive figure
radial_limit: {kind: number, unit: mm}  # 0 for a single joint
angular_limit: {kind: number, unit: °}  # between the two shafts
angular_limit_mm: {kind: number, unit: mm}  # printed as a gap difference across outside_diameter
displacement_speed: {kind: number, unit: rpm}  # the three limits above hold up to this speed; absent: any
radial_by_speed: {kind: map, unit: mm, over: rpm}  # instead of the limits above: up to each speed
angular_by_speed: {kind: map, unit: °, over: rpm}
angular_mm_by_speed: {kind: map, unit: mm, over: rpm}

# Dynamics of the whole coupling
stiffness: {kind: number, unit: Nm/rad}  # dynamic, where one figure is printed
stiffness_by_load: {kind: map, unit: Nm/rad}  # dynamic, by share of T_KN (0.25 to 1.0)
static_stiffness: {kind: number, unit: Nm/rad}
axial_stiffness: {kind: number, unit: N/mm}
radial_stiffness: {kind: number, unit: N/mm}
relative_damping: {kind: number}
resonance_factor: {kind: number}
warm_stiffness: {kind: number, unit: Nm/rad}  # at 60 °C, where `stiffness` holds at 30 °C
warm_damping: {kind: number}  # likewise for `relative_damping`
driver_side_inertia: {kind: number, unit: kg·m²}  # J_A of the coupling, with its heaviest flange
load_side_inertia: {kind: number, unit: kg·m²}  # J_L of the coupling
lightest_flange_inertia: {kind: number, unit: kg·m²}  # J_A with the lightest flange

# Mounting on an engine
flywheels: {kind: list}  # the sizes of the drive's `flywheel` that are listed
smallest_flywheel: {kind: text}
flywheels_unconfirmed: {kind: flag}  # the marks are lost: `flywheels` holds the likely sizes
unconfirmed_flywheels: {kind: list}  # the same for only some of them
engine_flanges: {kind: map}  # the flange for each listed `engine`
engine_flange_diameters: {kind: map, unit: mm}  # of that flange where it is printed; the larger of two
max_engine_power: {kind: number, unit: kW}
spline_hubs: {kind: map}  # the hub's code for each listed `pump_spline`

# Brakes
brake_diameters: {kind: list, unit: mm}  # the drums or disks listed for this size
brake_speeds: {kind: map, unit: rpm, over: mm}  # highest speed by drum or disk diameter

# Hubs
max_bore: {kind: number, unit: mm}  # a hub exists wherever a table gives it this field, even as null
min_bore: {kind: number, unit: mm}
listed_bores: {kind: list, unit: mm}  # only these can be had
hub_keyed: {kind: flag}
hub_joint:
  kind: text
  values: [plain, setscrew, clamping, clamping_ring, clamping_set, taper_sleeve, spline, expansion]
hub_metal: {kind: text, values: [GJL, GJS, steel, stainless, sintered, Al-D, Al-H, polyamide]}
hub_on_request: {kind: flag}
hub_length: {kind: number, unit: mm}
hub_weight: {kind: number, unit: kg}
hub_inertia: {kind: number, unit: kg·m²}  # J_KA or J_KL: one coupling half
friction_torques: {kind: map, unit: Nm, over: mm}  # T_R by bore: for h6, or where one fit is printed
friction_torques_k6: {kind: map, unit: Nm, over: mm}  # where a second row for k6 is printed
friction_unverified: {kind: flag}  # the row's bores are in doubt: only its lowest value counts

# Approvals. Where a field is absent nothing is claimed.
atex_approval:
  kind: text
  values: [approved, approval_on_request, type_not_named, material_not_named, size_not_named,
           reinforcement_not_stated, outside_directive, no_approval]
atex_categories: {kind: list, values: [2G, 2D]}  # only where some edition states them
atex_gas_only: {kind: flag}  # the approval says nothing of dust
atex_hub: {kind: text, values: [no_approval, category_3_only, category_2_in_doubt, hub_not_named]}
atex_groups: {kind: list, values: [IIA, IIB, IIC, IIIA, IIIB, IIIC]}
atex_t_min: {kind: number, unit: °C}  # ambient limits in an explosive atmosphere
atex_t_max: {kind: number, unit: °C}
atex_t_max_by_class: {kind: map, unit: °C}
atex_former_ambient: {kind: list, unit: °C}  # lowest and highest, in instructions older than the present design
marine_approved: &societies {kind: list, values: [DNV, ABS, BV, LR, RS, CCS, ClassNK]}  # empty: the table marks none
marine_on_request: *societies
marine_outside_programme: *societies  # marked for the family, but this variant is not in its marine programme
marine_contradicted: *societies  # marked in one table and not in another
marine_not_listed: *societies  # the family has class approvals, and its table has no row for these
gost: &standard
  kind: text
  values: [approved, approved_as_option, approval_on_request, with_exceptions, contradicted, element_not_named,
           no_approval]
api_610: *standard
api_671: *standard
ul_448a: *standard
ul_min_bore: {kind: number, unit: mm}
ul_max_bore: {kind: number, unit: mm}

# Torque limiters. Their T_Kmax is the top of the setting range.
T_set_min: {kind: number, unit: Nm}
overload_response: {kind: text, values: [slip, ratchet, synchronous, idle, signal_only]}
resets: {kind: list, values: [automatic, manual, reversing]}
outputs: {kind: list, values: [flange, sprocket, pulley, shaft]}  # what it can drive
integral_output: {kind: flag}  # comes with its sprocket or pulley
chain: {kind: text}
listed_teeth: {kind: number}  # of the standard sprocket or pulley, and the fewest that fit
min_width: {kind: number, unit: mm}  # of the drive component that it clamps
max_width: {kind: number, unit: mm}
max_flange_radial_force: {kind: number, unit: N}
max_flange_axial_force: {kind: number, unit: N}
full_keyway_bore: {kind: number, unit: mm}  # a larger bore needs the shallow keyway of DIN 6885 sheet 3

# A type that is only named gets these at load, from the rated types of its family. No table gives them.
family_rated_torques: {kind: map, unit: Nm, over: rpm}  # the highest T_KN that reaches each speed
family_max_torques: {kind: map, unit: Nm, over: rpm}
family_max_bore: {kind: number, unit: mm}
family_t_min: {kind: number, unit: °C}
family_t_max: {kind: number, unit: °C}

# Combinations
partner: {kind: text}  # the designation of the product that this hub belongs to
T_Kmax_combined: {kind: number, unit: Nm}  # the partner's T_Kmax, where the combination's page prints less
