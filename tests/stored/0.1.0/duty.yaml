# Written by slewcheck 0.1.0: duty --bearing pitch --blade 1 --mean-wind 8.5 --weibull-shape 2 --bin-width 2 --average travel --skip 0 --dead-band 0 --limit-factor 1.35
# No file covers 0 to 3 m/s (9.3 %), 5 to 7 m/s (17.5 %), 9 to 11 m/s (14.6 %), 13 to 15 m/s (7.3 %), 17 to 19 m/s (2.3 %), 21 to 23 m/s (0.5 %) or above 25 m/s (0.1 %). That leaves out 51.7 % of the year, which counts as standstill.
# Some of that lies between the files, which flatters the life: add files, or widen --bin-width.
# The bearing stays within 0.5 deg in 2 files, which do little or no fatigue damage; --speed gives them a speed.
# The limit cases are these files' extremes times 1.35. They cover only the design load cases that were simulated.
slewcheck: 1
template: true
application: pitch

loads:
  duty_cycle:
    # from examples/series/wind-04.csv
    - {name: "4 m/s, wind-04.csv", time: 14.4764 %, speed: 0 opm, oscillation_angle: 0 deg, radial: 37.5148 kN, axial: 192.731 kN, moment: 486.89 kNm}
    # from examples/series/wind-08.csv
    - {name: "8 m/s, wind-08.csv", time: 17.2474 %, speed: 0 opm, oscillation_angle: 0 deg, radial: 59.1451 kN, axial: 265.46 kN, moment: 1015.57 kNm}
    # from examples/series/wind-12.csv
    - {name: "12 m/s, wind-12.csv", time: 10.9109 %, speed: 2.75 opm, oscillation_angle: 3.60364 deg, radial: 88.0629 kN, axial: 319.902 kN, moment: 1645.01 kNm}
    # from examples/series/wind-16.csv
    - {name: "16 m/s, wind-16.csv", time: 4.34362 %, speed: 2.75 opm, oscillation_angle: 2.92545 deg, radial: 73.6144 kN, axial: 320 kN, moment: 1325.09 kNm}
    # from examples/series/wind-20.csv
    - {name: "20 m/s, wind-20.csv", time: 1.14765 %, speed: 2.75 opm, oscillation_angle: 2.85455 deg, radial: 64.1829 kN, axial: 320 kN, moment: 1109.46 kNm}
    # from examples/series/wind-24.csv
    - {name: "24 m/s, wind-24.csv", time: 0.206074 %, speed: 2.75 opm, oscillation_angle: 2.94545 deg, radial: 58.3078 kN, axial: 320 kN, moment: 968.326 kNm}
  limit:
    - {name: "greatest radial load, wind-12.csv at 36 s", radial: 135.251 kN, axial: 432 kN, moment: 2428.51 kNm}
    - {name: "greatest axial load, wind-12.csv at 0 s", radial: 106.245 kN, axial: 432 kN, moment: 2125.04 kNm}
    - {name: "greatest moment, wind-12.csv at 36 s", radial: 135.251 kN, axial: 432 kN, moment: 2428.51 kNm}
