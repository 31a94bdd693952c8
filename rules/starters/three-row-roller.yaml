# A starter spec. Every value is invented: replace each with the buyer's or the supplier's, or delete it.
# Write each quantity with its unit. SI and inch units can be mixed.
slewcheck: 1
name: Starter spec, three-row roller bearing
profile: dg03-2009                 # or dg03-2000
application: pitch                 # or yaw

bearing:
  type: three-row-roller
  main_row:                        # the axial row whose ratings are quoted
    pitch_diameter: 4700 mm        # through the centres of the rollers
    element_diameter: 70 mm
    roller_length: 68 mm           # the length that carries load
    elements_per_row: 186
  counter_row:                     # the axial row that opposes it
    pitch_diameter: 4700 mm
    element_diameter: 65 mm
    roller_length: 63 mm
    elements_per_row: 200
  radial_row:
    pitch_diameter: 4600 mm
    element_diameter: 32 mm
    roller_length: 30 mm
    elements_per_row: 400
  thrust_on: main_row              # or counter_row; if left out, the worse of the two counts
  axial_clearance: 0 mm            # of the axial rows; negative for preload
  diametral_clearance: 0.2 mm      # of the radial row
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
    - {name: below rated, time: 60 %, speed: 0.2 opm, oscillation_angle: 4 deg, radial: 300 kN, axial: 700 kN, moment: 9000 kNm}
    - {name: above rated, time: 40 %, speed: 2 opm, oscillation_angle: 5 deg, radial: 420 kN, axial: 950 kN, moment: 12000 kNm}
  limit:                           # with their safety factors applied
    - {name: extreme gust, radial: 1100 kN, axial: 1500 kN, moment: 42000 kNm}

requirements:                      # the profile supplies what is left out
  life: 87600 h
  reliability: 90 %
  static_safety_factor: 1.5

drive:
  torque: 450 kNm                  # about the bearing's axis

bolts:                             # tightening_factor is the greatest preload over the least
  - {ring: inner, count: 160, size: M36, grade: 10.9, preload: 400 kN, tightening_factor: 1.4}
  - {ring: outer, count: 160, size: M36, grade: 10.9, preload: 400 kN, tightening_factor: 1.4}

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

# The teeth, if a ring has any, with the forces on one that the supplier permits:
# gear: {location: internal, module: 22 mm, teeth: 196, running_force: 150 kN, greatest_force: 300 kN}

# The supplier's own figures, to have them recomputed:
# claims: {dynamic_rating: 15000 kN, rating_basis: C1, life: 131400 h}
