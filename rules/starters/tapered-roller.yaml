# A starter spec. Every value is invented: replace each with the buyer's or the supplier's, or delete it.
# Write each quantity with its unit. SI and inch units can be mixed.
slewcheck: 1
name: Starter spec, tapered roller bearing
profile: timken-1984               # or abma-11
application: shaft

bearing:
  type: tapered-roller
  rows: 2                          # 1, 2 or 4
  bore: 75 mm
  pitch_diameter: 100 mm           # through the middle of the rollers
  element_diameter: 12 mm          # the mean roller diameter
  roller_length: 18 mm             # the length that carries load
  elements_per_row: 22
  contact_angle: 15 deg            # half the cup's included angle

# For an opposed pair of one-row bearings, describe the other one under paired_bearing,
# and give each load case its paired_radial.

mounting:
  misalignment: 0.0005 rad

lubrication:
  viscosity: 33 cSt                # at the operating temperature

loads:
  # For a spreadsheet, write  duty_cycle: {file: loads.csv}
  duty_cycle:
    - {name: part load, time: 70 %, speed: 600 rpm, radial: 15 kN, axial: 2 kN}
    - {name: full load, time: 30 %, speed: 900 rpm, radial: 22 kN, axial: 6 kN}
  limit:                           # with their safety factors applied
    - {name: emergency stop, radial: 70 kN, axial: 20 kN}

requirements:
  life: 20000 h                    # shaft profiles have no default
  reliability: 90 %
  static_safety_factor: 2

# The supplier's own figures, to have them recomputed. C90 is a rating for ninety million revolutions.
# claims: {dynamic_rating: 57 kN, rating_basis: C90}
