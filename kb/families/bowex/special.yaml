# Shiftable, split-sleeve and intermediate-tube types. Weight and inertia hold for the largest bore.
tables:
  sd:  # page 100 repeats these figures for SD1; D_A is the largest diameter
    source: {page: 98}
    where: {type: [SD, SD1]}
    columns: [size, gap, length, outside_diameter, shift_diameter, shifting_force]
    rows:
      - ["24", 4, 80, 78, 78, 140]
      - ["28", 4, 99, 88, 88, 180]
      - ["32", 4, 99, 100, 100, 180]
      - ["45", 4, 106, 125, 125, 250]
      - ["65", 4, 129, 156, 156, 350]
      - ["80", 6, 186, 195, 195, 350]
      - ["100", 8, 228, 235, 235, 400]
      - ["125", 10, 290, 298, 298, 450]

  sd_hubs:  # the shifting hub is weighed with its sleeve
    source: {page: 98}
    where: {type: [SD, SD1]}
    columns: [hub, size, min_bore, max_bore, hub_length, hub_weight, hub_inertia]
    rows:
      - ["1.0", "24", null, 24, 26, 0.14, 0.000036]
      - ["1.0", "28", null, 28, 40, 0.33, 0.000122]
      - ["1.0", "32", null, 32, 40, 0.43, 0.000217]
      - ["1.0", "45", null, 45, 42, 0.68, 0.000566]
      - ["1.0", "65", 26, 65, 55, 2.3, 0.004396]
      - ["1.0", "80", 31, 90, 90, 5.2, 0.01508]
      - ["1.0", "100", 38, 100, 110, 9.37, 0.04013]
      - ["1.0", "125", 45, 125, 140, 19.44, 0.13623]
      - [shifting, "24", null, 24, 50, 1.08, 0.000823]
      - [shifting, "28", null, 28, 55, 1.5, 0.001562]
      - [shifting, "32", null, 32, 55, 1.85, 0.002287]
      - [shifting, "45", null, 45, 60, 2.56, 0.004607]
      - [shifting, "65", 26, 65, 70, 5.07, 0.015899]
      - [shifting, "80", 31, 90, 90, 10.6, 0.05237]
      - [shifting, "100", 38, 100, 110, 18.87, 0.135]
      - [shifting, "125", 45, 125, 140, 40.4, 0.4919]

  sd_long_hub:
    source: {page: 98}
    where: {type: [SD, SD1], hub: lengthened}
    columns: [size, max_bore, hub_length, hub_weight, lengthened_length]
    rows:
      - ["45", 48, 50, 0.79, 114]

  sd1:
    source: {page: 100}
    where: {type: SD1}
    columns: [size, linkage, slip_ring]
    rows:
      - ["24", "1", "1.1"]
      - ["28", "1", "1.1"]
      - ["32", "2", "2.2"]
      - ["45", "3", "3.3"]
      - ["65", "3", "4.4"]
      - ["80", "4", "5.5"]
      - ["100", "5", "6.6"]
      - ["125", "5", "7.7"]

  gt:
    source: {page: 102}
    where: {type: GT}
    columns: [size, gap, length, outside_diameter, weight, inertia]
    rows:
      - ["28", 4, 84, 80, 0.702, 0.000421]
      - ["38", 4, 84, 98, 1.15, 0.001115]
      - ["48", 4, 104, 110, 1.68, 0.001961]
      - ["65", 4, 114, 150, 3.77, 0.00925]

  gt_hubs:
    source: {page: 102}
    where: {type: GT, hub: "1.0"}
    columns: [size, max_bore, hub_length, hub_weight, hub_inertia]
    rows:
      - ["28", 28, 40, 0.22, 0.000122]
      - ["38", 38, 40, 0.45, 0.000336]
      - ["48", 48, 50, 0.67, 0.000611]
      - ["65", 65, 55, 1.54, 0.00318]

  zr:
    source: {page: 103}
    where: {type: ZR}
    columns: [size, outside_diameter, length_without_gap, max_gap, tube_bore, tube_diameter]
    rows:
      - ["14", 40, 46, 1954, 21, 25]
      - ["28", 66, 80, 1920, null, null]
      - ["42", 95, 84, 1916, 40, 50]
      - ["48", 95, 100, 1900, 40, 50]

  zr_hubs:
    source: {page: 103}
    where: {type: ZR, hub: "1.0"}
    columns: [size, max_bore, hub_length]
    rows:
      - ["14", 14, 23]
      - ["28", 28, 40]
      - ["42", 42, 42]
      - ["48", 48, 50]

  slip_ring_speeds:
    source:
      page: 55
      basis: inferred
      reason:
        en: The speed is that of the slip ring of the same size on ROTEX SD. Rings above 6.6 have none.
        de: Die Drehzahl ist die des gleich großen Schleifrings der ROTEX SD. Für Ringe über 6.6 fehlt sie.
    where: {type: SD1}
    columns: [size, slip_ring_speed]
    rows:
      - ["24..28", 3280]
      - ["32", 2550]
      - ["45", 2120]
      - ["65", 1710]
      - ["80", 1360]
      - ["100", 855]
