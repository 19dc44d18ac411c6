# Thresholds of the product finders
steep_screw_pitch:
  source: {page: 124}
  unit: mm
  value: 40

stiff_gear_ratio:
  source: {page: 124}
  value: 7

servo_laminae_gear_ratio:
  source: {page: 170}
  value: 8

heavy_torque:  # any drive
  source: {basis: policy}
  unit: Nm
  value: 10000

heavy_duty_torque:  # mills, crushers, conveyors and agitators
  source: {basis: policy}
  unit: Nm
  value: 3000

oversize_ratio:  # T_KN over the highest torque
  source: {basis: policy}
  value: 10

small_coupling_torque:  # a coupling up to this T_KN is never reported as oversized
  source: {basis: policy}
  unit: Nm
  value: 50

largest_encoder_torque:  # the T_KN of the largest encoder coupling; a stronger drive is not an encoder's
  source: {page: 178, basis: policy}
  unit: Nm
  value: 1

large_inertia_ratio:  # from here the load counts as a big mass behind an electric motor
  source: {page: 16, basis: policy}
  value: 10

# Points that choose a hub; the fewest win
hub_points:
  source: {basis: policy}
  value: {plain: 0, setscrew: 0, clamping: 2, taper_sleeve: 3, clamping_ring: 4, clamping_set: 5, expansion: 6, spline: 7}

backlash_free_hub_points:
  source: {basis: policy}
  value: {clamping: 0, clamping_ring: 2, clamping_set: 3, expansion: 4, plain: 5, setscrew: 5, taper_sleeve: 6, spline: 7}

# Shaft gaps
gap_tolerance:  # this close to a listed gap counts as listed
  source: {basis: policy}
  unit: mm
  value: 0.5

hub_overhang_share:  # of the outside diameter, for both hubs together
  source: {basis: policy}
  value: 0.1

largest_hub_overhang:  # for both hubs together, whatever their size
  source: {basis: policy}
  unit: mm
  value: 10

longest_open_spacer:  # a spacer made to length with no listed maximum goes to KTR beyond this
  source: {basis: policy}
  unit: mm
  value: 1000

shortest_named_spacer:  # from here a gap calls for a spacer or shaft that the catalogue only names
  source: {basis: policy}
  unit: mm
  value: 100
