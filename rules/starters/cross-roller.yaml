# A starter spec. Every value is invented: replace each with the buyer's or the supplier's, or delete it.
# Write each quantity with its unit. SI and inch units can be mixed.
slewcheck: 1
name: Starter spec, cross-roller bearing
profile: dg03-2009                 # or dg03-2000
application: yaw                   # or pitch

bearing:
  type: cross-roller
  pitch_diameter: 1600 mm          # through the centres of the rollers
  element_diameter: 45 mm
  roller_length: 40 mm             # the length that carries load
  elements_per_row: 50             # those that face one way: half of all
  contact_angle: 45 deg
  diametral_clearance: 0.05 mm     # negative for preload
  coating: none                    # of the raceways, such as thin dense chrome

heat_treatment:                    # the least values that the supplier guarantees
  surface_hardness: 58 HRC
  core_hardness: 270 HB
  case_depth: 5.5 mm               # down to 50 HRC

mounting:
  structure: tubular-tower         # or lattice-tower, hub

loads:
  # For a spreadsheet, write  duty_cycle: {file: loads.csv}
  duty_cycle:
    - {name: below rated, time: 60 %, speed: 0.3 rpm, radial: 40 kN, axial: 240 kN, moment: 150 kNm}
    - {name: above rated, time: 40 %, speed: 0.3 rpm, radial: 60 kN, axial: 240 kN, moment: 300 kNm}
  limit:                           # with their safety factors applied
    - {name: extreme gust, radial: 160 kN, axial: 240 kN, moment: 2600 kNm}

requirements:                      # the profile supplies what is left out
  life: 87600 h
  reliability: 90 %
  static_safety_factor: 1.5

drive:
  torque: 35 kNm                   # about the bearing's axis

bolts:                             # tightening_factor is the greatest preload over the least
  - {ring: inner, count: 64, size: M24, grade: 10.9, preload: 170 kN, tightening_factor: 1.4}
  - {ring: outer, count: 64, size: M24, grade: 10.9, preload: 170 kN, tightening_factor: 1.4}

lubrication:
  grease: Lithium complex, NLGI 2
  additives: [anti-wear, extreme-pressure]
  rated_for_oscillation: true
  protects_against_water: true
  exercise: {angle: 90 deg, interval: 24 h, before_shutdown: true}

seals:
  type: integral                   # or external, both, none
  material: NBR
  compatible_with_grease: true

separators:
  type: spacers                    # or cage, none
  material: PA66
  compatible_with_grease: true

# The teeth, if a ring has any, with the forces on one that the supplier permits:
# gear: {location: external, module: 12 mm, teeth: 136, running_force: 40 kN, greatest_force: 80 kN}

# The supplier's own figures, to have them recomputed:
# claims: {dynamic_rating: 1850 kN, rating_basis: C1, life: 175200 h}
