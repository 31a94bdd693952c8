# A starter spec. Every value is invented: replace each with the buyer's or the supplier's, or delete it.
# Write each quantity with its unit. SI and inch units can be mixed.
slewcheck: 1
name: Starter spec, cylindrical roller bearing
profile: abma-11
application: shaft

bearing:
  type: cylindrical-roller
  rows: 1
  pitch_diameter: 140 mm           # through the centres of the rollers
  element_diameter: 20 mm
  roller_length: 20 mm             # the length that carries load
  elements_per_row: 17
  series: 200                      # or 300, 2200, 2300
  steel: through-hardened          # or case-carburized
  thrust_limit: 8 kN               # from the catalogue; needed if there is any thrust

mounting:
  misalignment: 0.0004 rad

lubrication:
  viscosity: 33 cSt                # at the operating temperature

loads:
  # For a spreadsheet, write  duty_cycle: {file: loads.csv}
  duty_cycle:
    - {name: part load, time: 70 %, speed: 600 rpm, radial: 15 kN, axial: 1 kN}
    - {name: full load, time: 30 %, speed: 900 rpm, radial: 25 kN, axial: 2 kN}
  limit:                           # with their safety factors applied
    - {name: emergency stop, radial: 80 kN, axial: 5 kN}

requirements:
  life: 20000 h                    # shaft profiles have no default
  reliability: 90 %
  static_safety_factor: 2

# The supplier's own figures, to have them recomputed:
# claims: {dynamic_rating: 200 kN, rating_basis: C1}
