smallest_keyed_shaft:
  source: {document: din-6885, section: key sizes}
  unit: mm
  value: 6

key_heights:  # h, up to and including each shaft diameter
  source: {document: din-6885, section: key sizes}
  unit: mm
  over: mm
  value: {8: 2, 10: 3, 12: 4, 17: 5, 22: 6, 30: 7, 38: 8, 44: 8, 50: 9, 58: 10,
          65: 11, 75: 12, 85: 14, 95: 14, 110: 16, 130: 18, 150: 20, 170: 22, 200: 25, 230: 28}

keyway_depths:  # t1, in the shaft
  source: {document: din-6885, section: key sizes}
  unit: mm
  over: mm
  value: {8: 1.2, 10: 1.8, 12: 2.5, 17: 3, 22: 3.5, 30: 4, 38: 5, 44: 5, 50: 5.5, 58: 6,
          65: 7, 75: 7.5, 85: 9, 95: 9, 110: 10, 130: 11, 150: 12, 170: 13, 200: 15, 230: 17}

keyway_pressures:
  source: {page: 15}
  unit: N/mm²
  value: {GJL: 225, GJS: 225, steel: 250, polyamide: 30, sintered: 180, Al-D: 110, Al-H: 200}

polyamide_keyway_temperature:  # its pressure holds up to here
  source: {page: 15}
  unit: °C
  value: 40

tight_fits:  # these take the friction torques for k6
  source: {page: 138, basis: policy}
  value: [k6, k5, m6, m5]

loose_fits:  # more clearance than h6
  source: {page: 138, basis: policy}
  value: [h11, e8, f8, h9, f7, f6, h8, g7, g6, h7]
