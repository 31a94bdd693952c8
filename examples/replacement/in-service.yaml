# The bearing that is to be replaced, from its drawing, with the loads that it has seen. All values are invented.
slewcheck: 1
name: Original pitch bearing
profile: dg03-2009
application: pitch
mounting: {structure: hub}
loads:
  duty_cycle: {file: loads.csv}
  limit:
    - {name: extreme gust, radial: 200 kN, axial: 450 kN, moment: 3600 kNm}
bearing:
  type: four-point-ball
  rows: 2
  pitch_diameter: 2400 mm
  element_diameter: 58 mm
  elements_per_row: 113
  contact_angle: 45 deg
  groove_conformity: 0.53
heat_treatment: {surface_hardness: 58 HRC}
