# Each size has one bore, the same at both ends.
tables:
  g:
    source: {page: 358}
    columns: [type, size, max_bore, outside_diameter, length, weight]
    rows:
      - [G, "01", 6, 16, 34, 0.05]
      - [G, "02", 8, 16, 40, 0.05]
      - [G, "03", 10, 22, 48, 0.1]
      - [G, "04", 12, 25, 56, 0.16]
      - [G, "05", 14, 28, 60, 0.2]
      - [G, "1", 16, 32, 68, 0.3]
      - [G, "2", 18, 36, 74, 0.45]
      - [G, "3", 20, 42, 82, 0.6]
      - [G, "4", 22, 45, 95, 0.95]
      - [G, "5", 25, 50, 108, 1.2]
      - [G, "6", 30, 58, 122, 1.85]
      - [G1, "6", 32, 58, 130, 2]
      - [G, "7", 35, 70, 140, 3.15]
      - [G, "8", 40, 80, 160, 4.6]
      - [G, "9", 50, 95, 190, 7.6]

  gd:
    source: {page: 358}
    columns: [type, size, max_bore, outside_diameter, length, weight, joint_spacing]
    rows:
      - [GD, "01", 6, 16, 56, 0.08, 22]
      - [GD, "02", 8, 16, 62, 0.08, 22]
      - [GD, "03", 10, 22, 74, 0.15, 26]
      - [GD, "04", 12, 25, 86, 0.25, 30]
      - [GD, "05", 14, 28, 96, 0.4, 36]
      - [GD, "1", 16, 32, 105, 0.45, 37]
      - [GD, "2", 18, 36, 114, 0.7, 40]
      - [GD, "3", 20, 42, 129, 1, 47]
      - [GD, "4", 22, 45, 145, 1.55, 50]
      - [GD, "5", 25, 50, 163, 2, 55]
      - [GD, "6", 30, 58, 190, 2.9, 68]
      - [GD1, "6", 32, 58, 198, 3, 68]
      - [GD, "7", 35, 70, 212, 4.75, 72]
      - [GD, "8", 40, 80, 245, 7.2, 85]
      - [GD, "9", 50, 95, 290, 12, 100]

  h:
    source: {page: 359}
    columns: [type, size, max_bore, outside_diameter, length, weight]
    rows:
      - [H, "03", 10, 22, 48, 0.1]
      - [H, "04", 12, 25, 56, 0.16]
      - [H, "05", 14, 28, 60, 0.2]
      - [H, "1", 16, 32, 68, 0.3]
      - [H, "2", 18, 36, 74, 0.45]
      - [H, "3", 20, 42, 82, 0.6]
      - [H, "4", 22, 45, 95, 0.95]
      - [H, "5", 25, 50, 108, 1.2]
      - [H, "6", 30, 58, 122, 1.85]
      - [H1, "6", 32, 58, 130, 2]
      - [H, "7", 35, 70, 140, 3.15]
      - [H, "8", 40, 80, 160, 4.6]
      - [H, "9", 50, 95, 190, 7.6]

  hd:
    source: {page: 359}
    columns: [type, size, max_bore, outside_diameter, length, weight, joint_spacing]
    rows:
      - [HD, "03", 10, 22, 74, 0.15, 26]
      - [HD, "04", 12, 25, 86, 0.25, 30]
      - [HD, "05", 14, 28, 96, 0.4, 36]
      - [HD, "1", 16, 32, 105, 0.45, 37]
      - [HD, "2", 18, 36, 114, 0.7, 40]
      - [HD, "3", 20, 42, 129, 1, 47]
      - [HD, "4", 22, 45, 145, 1.55, 50]
      - [HD, "5", 25, 50, 163, 2, 55]
      - [HD, "6", 30, 58, 190, 2.9, 68]
      - [HD1, "6", 32, 58, 198, 3, 68]
      - [HD, "7", 35, 70, 212, 4.75, 72]
      - [HD, "8", 40, 80, 245, 7.2, 85]
      - [HD, "9", 50, 95, 290, 12, 100]

  x:
    source: {page: 361}
    columns: [type, size, max_bore, outside_diameter, length, weight]
    rows:
      - [X, "01", 6, 16, 34, 0.05]
      - [X, "02", 8, 16, 40, 0.05]
      - [X, "03", 10, 22, 48, 0.1]
      - [X, "04", 12, 25, 56, 0.16]
      - [X, "05", 14, 28, 60, 0.2]
      - [X, "1", 16, 32, 68, 0.3]
      - [X, "3", 20, 42, 82, 0.6]
      - [X, "5", 25, 50, 108, 1.2]
      - [X, "6", 30, 58, 122, 1.85]

  xd:
    source: {page: 361}
    columns: [type, size, max_bore, outside_diameter, length, weight, joint_spacing]
    rows:
      - [XD, "01", 6, 16, 56, 0.08, 22]
      - [XD, "02", 8, 16, 62, 0.08, 22]
      - [XD, "03", 10, 22, 74, 0.15, 26]
      - [XD, "04", 12, 25, 86, 0.25, 30]
      - [XD, "05", 14, 28, 96, 0.4, 36]
      - [XD, "1", 16, 32, 105, 0.45, 37]
      - [XD, "3", 20, 42, 129, 1, 47]
      - [XD, "5", 25, 50, 163, 2, 55]
      - [XD, "6", 30, 58, 190, 2.9, 68]

  quick_locking:
    source: {page: 362}
    columns: [type, size, max_bore, outside_diameter, length, weight]
    rows:
      - [GR, "02", 8, 16, 52, 0.05]
      - [[GR, HR], "03", 10, 22, 62, 0.12]
      - [[GR, HR], "04", 12, 25, 74, 0.19]
      - [[GR, HR], "05", 14, 25, 74, 0.17]
      - [[GR, HR], "1", 16, 32, 86, 0.34]
      - [[GR, HR], "2", 18, 36, 96, 0.48]
      - [[GR, HR], "3", 20, 42, 108, 0.76]
      - [[GR, HR], "4", 22, 45, 120, 0.97]
      - [[GR, HR], "5", 25, 50, 132, 1.3]
      - [[GR, HR], "6", 30, 58, 166, 2.13]

  extendable:
    source:
      page: 363
      basis: inferred
      reason:
        en: Page 360 is missing. The sizes are those of the protection bushings, with the bore that each size has in every other type.
        de: Seite 360 fehlt. Die Größen sind die der Schutzmuffen, mit der Bohrung, die jede Größe in allen anderen Bauarten hat.
    where: {type: [GA, HA]}
    columns: [size, max_bore]
    rows:
      - ["03", 10]
      - ["04", 12]
      - ["05", 14]
      - ["1", 16]
      - ["2", 18]
      - ["3", 20]
      - ["4", 22]
      - ["5", 25]
      - ["6", 30]
