# Invented loads and requirements.
slewcheck: 1
name: Replacement pitch bearing
template: true
profile: dg03-2009
application: pitch
mounting: {structure: hub}
loads:
  duty_cycle: {file: loads.csv}
  limit:
    - {name: extreme gust, radial: 200 kN, axial: 450 kN, moment: 3600 kNm}
requirements: {life: 12 years, reliability: 90 %, static_safety_factor: 1.5}
method:
  proven_by: {file: in-service.yaml, service: 14 years}
drive: {torque: 60 kNm}
lubrication:
  exercise: {angle: 30 deg, interval: 24 h, before_shutdown: true}
