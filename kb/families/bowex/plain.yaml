# Types with a one-piece sleeve and metal hubs. Weight and inertia hold for the largest bore;
# min_bore is the pilot bore, or the smallest finish bore where one is printed. Inertia is printed in kg·cm².
tables:
  m:
    source: {page: 94}
    where: {type: M}
    columns: [size, gap, length, outside_diameter, weight, inertia]
    rows:
      - ["14", 4, 50, 40, 0.17, 0.000026]
      - ["19", 4, 54, 47, 0.23, 0.000047]
      - ["24", 4, 56, 53, 0.32, 0.000093]
      - ["28", 4, 84, 65, 0.74, 0.000309]
      - ["32", 4, 84, 75, 0.95, 0.000548]
      - ["38", 4, 84, 83, 1.23, 0.000868]
      - ["42", 4, 88, 92, 1.5, 0.001428]
      - ["48", 4, 104, 95, 1.81, 0.001834]
      - ["65", 4, 114, 132, 4.35, 0.00848]

  m_hubs:
    source: {page: 94}
    where: {type: M, hub: ["1.0", "1.1", "2.0", "2.1"]}
    columns: [size, min_bore, max_bore, hub_length, hub_weight, hub_inertia]
    rows:
      - ["14", null, 15, 23, 0.07, 0.000009]
      - ["19", null, 20, 25, 0.1, 0.000016]
      - ["24", null, 24, 26, 0.14, 0.000036]
      - ["28", null, 28, 40, 0.33, 0.000122]
      - ["32", null, 32, 40, 0.43, 0.000217]
      - ["38", null, 38, 40, 0.55, 0.000355]
      - ["42", null, 42, 42, 0.68, 0.000598]
      - ["48", null, 48, 50, 0.79, 0.000722]
      - ["65", 21, 65, 55, 1.9, 0.00318]

  i:
    source: {page: 94}
    where: {type: I}
    columns: [size, gap, length, outside_diameter, weight, inertia]
    rows:
      - ["80", 6, 186, 178, 11.53, 0.03705]
      - ["100", 8, 228, 210, 20.52, 0.09612]
      - ["125", 10, 290, 270, 42.76, 0.32875]

  i_hubs:
    source: {page: 94}
    where: {type: I, hub: ["1.0", "1.1", "2.0", "2.1"]}
    columns: [size, min_bore, max_bore, hub_length, hub_weight, hub_inertia]
    rows:
      - ["80", 31, 90, 90, 5.2, 0.01508]
      - ["100", 38, 100, 110, 9.37, 0.04013]
      - ["125", 45, 125, 140, 19.44, 0.13623]

  carbon:
    source: {page: 94}
    where: {type: M...C}
    columns: [size, gap, length, outside_diameter, weight, inertia]
    rows:
      - ["14", 4, 50, 40, 0.17, 0.000026]
      - ["19", 4, 54, 47, 0.23, 0.000047]
      - ["24", 4, 56, 53, 0.32, 0.000093]
      - ["28", 4, 84, 65, 0.74, 0.000309]
      - ["32", 4, 84, 75, 0.95, 0.000548]
      - ["38", 4, 84, 83, 1.23, 0.000868]
      - ["48", 4, 104, 95, 1.81, 0.001834]
      - ["65", 4, 114, 132, 4.35, 0.00848]
      - ["80", 6, 186, 178, 11.53, 0.03705]

  carbon_hubs:
    source: {page: 94}
    where: {type: M...C, hub: ["1.0", "1.1", "2.0", "2.1"]}
    columns: [size, min_bore, max_bore, hub_length, hub_weight, hub_inertia]
    rows:
      - ["14", null, 15, 23, 0.07, 0.000009]
      - ["19", null, 20, 25, 0.1, 0.000016]
      - ["24", null, 24, 26, 0.14, 0.000036]
      - ["28", null, 28, 40, 0.33, 0.000122]
      - ["32", null, 32, 40, 0.43, 0.000217]
      - ["38", null, 38, 40, 0.55, 0.000355]
      - ["48", null, 48, 50, 0.79, 0.000722]
      - ["65", 21, 65, 55, 1.9, 0.00318]
      - ["80", 31, 90, 90, 5.2, 0.01508]

  stainless:
    source: {page: 104}
    where: {type: M V4A}
    columns: [size, gap, length, outside_diameter]
    rows:
      - ["24", 4, 56, 53]
      - ["38", 4, 84, 83]
      - ["48", 4, 104, 95]

  stainless_hubs:
    source: {page: 104}
    where: {type: M V4A, hub: "1.0"}
    columns: [size, max_bore, hub_length]
    rows:
      - ["24", 24, 26]
      - ["38", 38, 40]
      - ["48", 48, 50]

  as:
    source: {page: 96}
    where: {type: [AS, Spec.-I]}
    columns: [size, gap, length, outside_diameter, weight, inertia]
    rows:
      - ["24", 4, 56, 58, 0.39, 0.00011]
      - ["28", 4, 84, 70, 0.82, 0.000398]
      - ["32", 4, 84, 84, 1.07, 0.000709]
      - ["45", 4, 88, 100, 1.53, 0.001681]
      - ["65", 4, 114, 140, 5, 0.01178]
      - ["80", 6, 186, 178, 11.7, 0.03848]
      - ["100", 8, 228, 210, 20.8, 0.0987]
      - ["125", 10, 290, 270, 43.1, 0.33446]

  as_hubs:
    source: {page: 96}
    where: {type: [AS, Spec.-I], hub: "1.0"}
    columns: [size, min_bore, max_bore, hub_length, hub_weight, hub_inertia]
    rows:
      - ["24", null, 24, 26, 0.14, 0.000036]
      - ["28", null, 28, 40, 0.33, 0.000122]
      - ["32", null, 32, 40, 0.43, 0.000217]
      - ["45", null, 45, 42, 0.63, 0.000566]
      - ["65", 21, 65, 55, 2.1, 0.004396]
      - ["80", 31, 90, 90, 5.2, 0.01508]
      - ["100", 38, 100, 110, 9.4, 0.04013]
      - ["125", 45, 125, 140, 19.44, 0.13623]

  sg:
    source: {page: 97}
    where: {type: SG}
    columns: [size, gap, length, outside_diameter]
    rows:
      - ["24", 4, 76, 58]
      - ["28", 4, 84, 70]
      - ["32", 4, 84, 84]
      - ["45", 4, 88, 100]
      - ["65", 4, 144, 140]
      - ["80", 6, 186, 175]
      - ["100", 8, 228, 210]
      - ["125", 10, 290, 270]

  sg_hubs:
    source: {page: 97}
    where: {type: SG, hub: "1.0"}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["24", 10, 24, 36]
      - ["28", 10, 28, 40]
      - ["32", 12, 32, 40]
      - ["45", 20, 45, 42]
      - ["65", 30, 65, 70]
      - ["80", 35, 90, 90]
      - ["100", 40, 100, 110]
      - ["125", 50, 125, 140]

  ssr:
    source: {page: 97}
    where: {type: SSR}
    columns: [size, gap, length, outside_diameter]
    rows:
      - ["24", 4, 56, 58]
      - ["28", 4, 84, 70]
      - ["32", 4, 84, 84]
      - ["45", 4, 88, 100]
      - ["65", 4, 114, 140]
      - ["80", 6, 186, 175]
      - ["100", 8, 228, 210]
      - ["125", 10, 290, 270]

  ssr_hubs:
    source: {page: 97}
    where: {type: SSR, hub: "1.0"}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["24", 10, 22, 26]
      - ["28", 10, 26, 40]
      - ["32", 12, 30, 40]
      - ["45", 20, 42, 42]
      - ["65", 30, 65, 55]
      - ["80", 35, 90, 90]
      - ["100", 40, 100, 110]
      - ["125", 50, 125, 140]

  cd:
    source: {page: 97}
    where: {type: Spec.-I/CD}
    columns: [size, gap, length, outside_diameter]
    rows:
      - ["24", 4, 70, 58]
      - ["28", 4, 94.5, 70]
      - ["32", 4, 94.5, 84]
      - ["45", 4, 101.5, 100]
      - ["65", 4, 123, 140]
      - ["80", 6, 179, 178]

  cd_hubs:  # hub CD is the one of length l1
    source: {page: 97}
    where: {type: Spec.-I/CD}
    columns: [hub, size, min_bore, max_bore, hub_length]
    rows:
      - [CD, "24", 10, 24, 40]
      - [CD, "28", 10, 28, 50.5]
      - [CD, "32", 12, 32, 50.5]
      - [CD, "45", 20, 45, 55.5]
      - [CD, "65", 30, 65, 64]
      - [CD, "80", 35, 90, 83]
      - ["1.0", "24", 10, 24, 26]
      - ["1.0", "28", 10, 28, 40]
      - ["1.0", "32", 12, 32, 40]
      - ["1.0", "45", 20, 45, 42]
      - ["1.0", "65", 30, 65, 55]
      - ["1.0", "80", 35, 90, 90]
