# Spacers made to length
shortest_laminae_spacer:  # of the outside diameter, like the largest stock spacers: 250 mm at 305 mm
  source: {basis: policy}
  value: 0.8

slender_spacer_stress:  # a solid shaft sheared this hard by the rated torque bends more easily than any spacer
  source: {basis: policy}
  unit: N/mm²
  value: 150

steel_bending_constant:  # n · L² / d of a solid steel shaft between two joints, in rpm and mm: 7.5 · π · √(E/ρ)
  source: {basis: policy}
  value: 122000000

spacer_bending_margin:
  source: {basis: policy}
  value: 2

composite_tube_temperature:  # none is printed; KTR decides above this
  source: {basis: policy}
  unit: °C
  value: 60

# The overviews, where they stop short of the product tables
radex_n_overview_speed:
  source: {page: 182}
  unit: rpm
  value: 20000

laminae_overview_bores:
  source: {page: 183}
  unit: mm
  value: {RADEX-N: 330, RIGIFLEX-N: 400}

rigiflex_hp_rim_speed:
  source: {section: Summary of products, basis: policy}
  unit: m/s
  value: 200
