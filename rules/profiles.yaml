# The constants in which editions of a method differ. docs/method.md says where each comes from.

dg03-2009:
  title: DG03 2009, as applied by Keller and Guo
  method: dg03
  life: 87600 h
  reliability: 90 %
  static_safety_factor: 1.5
  reliability_floor: 0.05
  lubrication_factor: 0.1
  elastic_modulus: 207 GPa
  poisson_ratio: 0.3
  least_conformity: 0.535
  ball_rating_scale: 1
  moment_factor: 2
  hub_factor: 0.85
  tubular_tower_factor: 0.85
  lattice_tower_factor: 0.25  # the draft's
  equivalent_case: equivalent-loads
  core_fatigue_reduces_life: false
  yield_shear: 51000 psi  # the draft's
  fatigue_shear: 207.9 MPa
  ball_friction: 0.004
  roller_friction: 0.004
  limit_stress: 3200 MPa
  peak_stress: 2800 MPa
  mean_stress: 2400 MPa

dg03-2000:
  title: DG03 draft 2000
  superseded_by: dg03-2009
  method: dg03
  life: 87360 h
  reliability: 90 %
  static_safety_factor: 1
  reliability_floor: 0
  lubrication_factor: 1
  elastic_modulus: 29e6 psi
  poisson_ratio: 0.25
  least_conformity: 0.5
  ball_rating_scale: 1.0517
  moment_factor: 2
  hub_factor: 0.85
  tubular_tower_factor: 0.85
  lattice_tower_factor: 0.25
  equivalent_case: components
  core_fatigue_reduces_life: true
  yield_shear: 51000 psi
  fatigue_shear: 28000 psi
  ball_friction: 0.003
  roller_friction: 0.004
  limit_stress: 3200 MPa
  peak_stress: 2800 MPa
  mean_stress: 2400 MPa

abma-11:
  title: ANSI/ABMA 11-1990, as given by NTN
  method: abma
  reliability: 90 %
  static_safety_factor: 1
  reliability_floor: 0
  lubrication_factor: 1
  carburized_factor: 1.4

timken-1984:
  title: Dominik, SAE 841121
  method: timken
  reliability: 90 %
  static_safety_factor: 1
  reliability_floor: 0
  lubrication_factor: 1
  carburized_factor: 1  # his ratings are for carburized steel already
