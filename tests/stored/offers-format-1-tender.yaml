# Invented loads.
slewcheck: 1
name: Yaw bearing for a 250 kW turbine
template: true
profile: dg03-2009
application: yaw

mounting:
  structure: tubular-tower

loads:
  duty_cycle:
    - {name: yawing, time: 12 %, speed: 0.25 rpm, radial: 15 kN, axial: 90 kN, moment: 95 kNm}
    - {name: held, time: 88 %, speed: 0 rpm, radial: 15 kN, axial: 90 kN, moment: 95 kNm}
  limit:
    - {name: storm, radial: 50 kN, axial: 120 kN, moment: 340 kNm}

requirements:
  life: 175200 h
  reliability: 90 %
  static_safety_factor: 1.5
