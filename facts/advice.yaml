# How the advice around a verdict explores a drive. It only chooses what to try: the rules judge every try.

# Facts to ask for when they are missing. Each of `tries` is a value that real drives have (an expression over
# the drive's facts). The effect of a question is what these do to the recommendation; of equal effects the
# earlier question comes first. Inputs that a check needs, and other assumptions, are asked without an entry.
questions:
  - {keys: [application], unless: [operating_factor], always: true, products: [coupling]}
  - {keys: [temperature], tries: [{temperature: 80}]}
  - {keys: [peak_torque], unless: [peak_ratio], tries: [{peak_torque: 3.5 * T_AN}, {peak_torque: 1.2 * T_AN}]}
  - keys: [driver_inertia, load_inertia]
    tries: [{driver_inertia: "either(load_inertia, 10)", load_inertia: "either(driver_inertia, 10)"}]
    products: [coupling]
  - {keys: [shock], tries: [{shock: '"heavy"'}], products: [coupling]}
  - {keys: [starts], tries: [{starts: 500}], products: [coupling]}
  - {keys: [reversing], tries: [{reversing: true}], products: [coupling]}
  - {keys: [peak_under_load], tries: [{peak_under_load: true}], products: [coupling]}

# Assumptions that are not worth a question.
never_asked: [product, driver, orientation, peak_ratio, min_temperature, shaft_fit]

# Inputs whose limit is searched when a check fails, and which way eases them. `checks` narrows that to some.
limits:
  power: {eases: [down]}
  torque: {eases: [down]}
  load_torque: {eases: [down]}
  peak_torque: {eases: [down]}
  peak_ratio: {eases: [down], least: 1}
  load_peak_torque: {eases: [down]}
  brake_torque: {eases: [down]}
  set_torque: {eases: [down, up]}
  max_machine_torque: {eases: [up]}
  temperature: {eases: [down], step: 1}
  min_temperature: {eases: [up], step: 1}
  starts: {eases: [down], step: 1}
  speed: {eases: [down], step: 10, checks: [speed, brake_speed, misalignment]}
  idle_speed: {eases: [up], step: 10}
  max_speed: {eases: [down], step: 10}
  driver_shaft: {eases: [down, up], step: 0.5, checks: [driver_bore]}
  load_shaft: {eases: [down, up], step: 0.5, checks: [load_bore]}
  radial_offset: {eases: [down]}
  axial_offset: {eases: [down]}
  angular_offset: {eases: [down]}
  max_diameter: {eases: [up], step: 1}
  max_length: {eases: [up], step: 1}

# Headroom is searched for the first of each group that the drive has.
headroom: [[power, torque], [temperature]]

# When nothing fits, given facts are taken away in turn to find those that conflict.
conflicts:
  # These describe the drive rather than demand something, so they stay.
  context: [name, product, driver, application, operating_factor, driver_inertia, load_inertia, shaft_fit,
            slide_mass, screw_pitch, gear_ratio, shock, motion, motor_frame, cylinders, strokes, orders, exciting_side]
  # These go together, under the name of the first.
  load: [torque, power, load_torque, peak_torque, peak_ratio, load_peak_torque, peak_under_load, set_torque]
  # Only for these does a report say what would fit without them. Approvals are never among them.
  negotiable: [require, only, exclude, max_diameter, max_length]
  not_negotiable: [fail_safe, shear_type, hermetic, electrically_insulating, material_certificate]
