# House rules of format 1. Every later version must load them and apply each one.
format: 1
products: [coupling]
rules:
  - id: house.no_cast_iron_on_ships
    check: hub_material
    when: count(marine) > 0 and hub_metal in ["GJL", "GJS"]
    status: fail
    text: Cast iron hubs are not used on ships.
    source: {document: Works standard WS 12, section: 4.2}

  - id: house.minimum_factor
    check: rated_torque
    require: T_KN >= 2 * running_torque
    text: {en: The rated torque must be twice the running torque., de: Das Nenndrehmoment muss das doppelte Betriebsmoment betragen.}
    source: Works standard WS 12

  - id: house.warm_engine_rooms
    assume: temperature
    when: count(marine) > 0
    value: 45
    text: Engine rooms are taken to be at 45 °C.
    source: Works standard WS 12
