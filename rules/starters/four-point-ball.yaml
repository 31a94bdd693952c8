# A starter spec. Every value is invented: replace each with the buyer's or the supplier's, or delete it.
# Write each quantity with its unit. SI and inch units can be mixed.
slewcheck: 1
name: Starter spec, four-point ball bearing
profile: dg03-2009                 # or dg03-2000
application: pitch                 # or yaw

bearing:
  type: four-point-ball
  rows: 2                          # 2 for an eight-point bearing
  pitch_diameter: 2400 mm          # through the centres of the balls
  element_diameter: 60 mm
  elements_per_row: 110
  contact_angle: 45 deg
  groove_conformity: 0.53          # groove radius over ball diameter
  groove_edge_angle: 80 deg        # where the groove ends
  row_spacing: 80 mm               # centre to centre; only with two rows
  axial_clearance: -0.01 mm        # negative for preload
  filling_slot: false
  coating: none                    # of the raceways, such as thin dense chrome

heat_treatment:                    # the least values that the supplier guarantees
  surface_hardness: 58 HRC
  core_hardness: 270 HB
  case_depth: 7 mm                 # down to 50 HRC

mounting:
  structure: hub                   # or tubular-tower, lattice-tower

loads:
  # opm counts oscillations, there and back, per minute; the angle is from one reversal to the next.
  # For a spreadsheet, write  duty_cycle: {file: loads.csv}
  duty_cycle:
    - {name: below rated, time: 60 %, speed: 0.2 opm, oscillation_angle: 4 deg, radial: 70 kN, axial: 200 kN, moment: 1300 kNm}
    - {name: above rated, time: 40 %, speed: 2 opm, oscillation_angle: 5 deg, radial: 90 kN, axial: 320 kN, moment: 1500 kNm}
  limit:                           # with their safety factors applied
    - {name: extreme gust, radial: 220 kN, axial: 500 kN, moment: 4200 kNm}

requirements:                      # the profile supplies what is left out
  life: 87600 h
  reliability: 90 %
  static_safety_factor: 1.5

drive:
  torque: 60 kNm                   # about the bearing's axis

bolts:                             # tightening_factor is the greatest preload over the least
  - {ring: inner, count: 96, size: M30, grade: 10.9, preload: 280 kN, tightening_factor: 1.4}
  - {ring: outer, count: 96, size: M30, grade: 10.9, preload: 280 kN, tightening_factor: 1.4}

lubrication:
  grease: Lithium complex, NLGI 1.5
  additives: [anti-wear, extreme-pressure]
  rated_for_oscillation: true
  protects_against_water: true
  exercise: {angle: 30 deg, interval: 24 h, before_shutdown: true}

seals:
  type: integral                   # or external, both, none
  material: NBR
  compatible_with_grease: true

separators:
  type: spacers                    # or cage, none
  material: PA66
  compatible_with_grease: true
  reinforced: true

# The teeth, if a ring has any, with the forces on one that the supplier permits:
# gear: {location: internal, module: 16 mm, teeth: 138, running_force: 60 kN, greatest_force: 120 kN}

# The supplier's own figures, to have them recomputed:
# claims: {dynamic_rating: 2100 kN, rating_basis: C1, life: 131400 h}
