# Written by slewcheck 0.2.0: duty --bearing pitch --mean-wind 8.5 --weibull-shape 2 --bin-width 4 --average travel --skip 0 --dead-band 0 --limit-factor 1.35 --runs runs/runs.csv
# The bearing stays within 0.5 deg in 3 files, where it takes little or no fatigue damage; --speed gives it a speed.
# The limit cases are these files' extremes times 1.35, 1.35 and 1.1. They cover only the design load cases that were simulated.
# Duty case 1 is from runs/series/wind-04.csv
# Duty case 2 is from runs/series/wind-08.csv
# Duty case 3 is from runs/series/wind-12.csv
# Duty case 4 is from runs/series/wind-16.csv
# Duty case 5 is from runs/series/wind-20.csv
# Duty case 6 is from runs/series/wind-24.csv
# Duty case 7 is from runs/other-runs/idling.csv
# Duty case 8 is from runs/other-runs/stop.csv
# Limit case 1 is from runs/series/wind-12.csv
# Limit case 2 is from runs/series/wind-12.csv
# Limit case 3 is from runs/other-runs/gust.csv
slewcheck: 1
template: true
application: pitch
loads:
  duty_cycle:
  - name: 4 m/s, wind-04.csv
    time: 28.1299 %
    speed: 0 opm
    oscillation_angle: 0 deg
    radial: 37.5148 kN
    axial: 192.7310 kN
    moment: 486.89 kNm
  - name: 8 m/s, wind-08.csv
    time: 33.8942 %
    speed: 0 opm
    oscillation_angle: 0 deg
    radial: 59.1451 kN
    axial: 265.46 kN
    moment: 1015.57 kNm
  - name: 12 m/s, wind-12.csv
    time: 21.8445 %
    speed: 2.75 opm
    oscillation_angle: 3.60364 deg
    radial: 88.0629 kN
    axial: 319.9020 kN
    moment: 1645.01 kNm
  - name: 16 m/s, wind-16.csv
    time: 8.9224 %
    speed: 2.75 opm
    oscillation_angle: 2.92545 deg
    radial: 73.6144 kN
    axial: 320 kN
    moment: 1325.09 kNm
  - name: 20 m/s, wind-20.csv
    time: 2.43502 %
    speed: 2.75 opm
    oscillation_angle: 2.85455 deg
    radial: 64.1829 kN
    axial: 320 kN
    moment: 1109.46 kNm
  - name: 24 m/s, wind-24.csv
    time: 0.454473 %
    speed: 2.75 opm
    oscillation_angle: 2.94545 deg
    radial: 58.3078 kN
    axial: 320 kN
    moment: 968.3260 kNm
  - name: idling, 30 m/s, idling.csv
    time: 4.3194 %
    speed: 0 opm
    oscillation_angle: 0 deg
    radial: 35.9698 kN
    axial: 320 kN
    moment: 443.6930 kNm
  - name: event, 13 m/s, stop.csv
    time: 0.126839 %
    speed: 2.25 opm
    oscillation_angle: 29.16 deg
    radial: 63.9356 kN
    axial: 320 kN
    moment: 1108.19 kNm
  limit:
  - name: greatest radial load, wind-12.csv at 36 s
    radial: 135.2510 kN
    axial: 432 kN
    moment: 2428.51 kNm
  - name: greatest axial load, wind-12.csv at 0 s
    radial: 106.2450 kN
    axial: 432 kN
    moment: 2125.04 kNm
  - name: greatest moment, gust.csv at 20 s
    radial: 127.7740 kN
    axial: 352 kN
    moment: 2496.75 kNm
