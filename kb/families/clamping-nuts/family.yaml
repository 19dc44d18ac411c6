family: Clamping nuts
product: clamping_nut
source: {page: 352}
aliases:
  family: {Clamping nuts: [Clamping nut, KTR clamping nut, KTR clamping nuts, Spannmutter, KTR Spannmutter]}
  size:
    M24 x 3: [M24, M24 x 3.0]
    M27 x 3: [M27, M27 x 3.0]
    M30 x 3.5: [M30]
    M33 x 3.5: [M33]
    M36 x 4: [M36, M36 x 4.0]
    M42 x 4.5: [M42]
    M48 x 5: [M48, M48 x 5.0]
    M52 x 5: [M52, M52 x 5.0]
    M56 x 5.5: [M56]
    M60 x 5.5: [M60]
    M64 x 6: [M64, M64 x 6.0]
    M72 x 6: [M72, M72 x 6.0]
    M80 x 6: [M80, M80 x 6.0]

fields:
  pressure_screw: {kind: text}
  pressure_screw_count: {kind: number}
  tightening_torques: {kind: map, unit: Nm}  # of each pressure screw, by the bolt's property class
  preloads: {kind: map, unit: N}

types:
  standard:
    source: {page: 352}
    range: [nuts]
    designation: "Clamping nuts {size}"
    order_code: "KTR clamping nut {size}"

tables:
  nuts:
    source: {page: 352}
    columns: [size, outside_diameter, length, pressure_screw, pressure_screw_count, tightening_torques, preloads]
    rows:
      - [M24 x 3, 52, 36, M8, 8, {"8.8": 21, "10.9": 30}, {"8.8": 174000, "10.9": 249000}]
      - [M27 x 3, 57, 41, M8, 9, {"8.8": 24, "10.9": 30}, {"8.8": 224000, "10.9": 280000}]
      - [M30 x 3.5, 65, 43, M10, 8, {"8.8": 41, "10.9": 60}, {"8.8": 274000, "10.9": 401000}]
      - [M33 x 3.5, 68, 48, M10, 9, {"8.8": 45, "10.9": 60}, {"8.8": 338000, "10.9": 451000}]
      - [M36 x 4, 80, 50, M12, 8, {"8.8": 71, "10.9": 105}, {"8.8": 396000, "10.9": 586000}]
      - [M42 x 4.5, 86, 55, M12, 10, {"8.8": 78, "10.9": 105}, {"8.8": 544000, "10.9": 732000}]
      - [M48 x 5, 90, 60, M12, 11, {"8.8": 94, "10.9": 105}, {"8.8": 721000, "10.9": 806000}]
      - [M52 x 5, 100, 66.5, M12, 13, {"8.8": 95, "10.9": 105}, {"8.8": 862000, "10.9": 952000}]
      - [M56 x 5.5, 108, 75.5, M16, 9, {"8.8": 210, "10.9": 250}, {"8.8": 1001000, "10.9": 1192000}]
      - [M60 x 5.5, 112, 80.5, M16, 10, {"8.8": 215, "10.9": 250}, {"8.8": 1139000, "10.9": 1325000}]
      - [M64 x 6, 120, 84, M16, 11, {"8.8": 225, "10.9": 250}, {"8.8": 1311000, "10.9": 1457000}]
      - [M72 x 6, 142, 98, M20, 10, {"8.8": 400, "10.9": 490}, {"8.8": 1696000, "10.9": 2077000}]
      - [M80 x 6, 164, 103, M20, 12, {"8.8": 420, "10.9": 490}, {"8.8": 2137000, "10.9": 2493000}]

  character:
    source: {basis: policy}
    values: {properties_unstated: [corrosion_resistant, maintenance_free, all_steel]}
