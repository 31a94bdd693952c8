pack: non-rolling
description: Grease, drive, bolts, seals and separators of pitch and yaw bearings.
when: profile.method == "dg03"
ranges: stated-ends
rules:
  - id: lubrication/grease
    title: The grease suits slow oscillation
    criterion: Lubrication
    severity: warning
    reference: DG03 draft 2000, 7.1.4 and 7.6
    tests:
      - assert: names_grease(spec.lubrication.grease)
        raises_doubt: true
        at: lubrication.grease
        message: no grease is named
        help: ask which grease the bearing is filled with
      - assert: >-
          ("antiwear" in simplified(spec.lubrication.additives) || "aw" in simplified(spec.lubrication.additives)) &&
          ("extremepressure" in simplified(spec.lubrication.additives) || "ep" in simplified(spec.lubrication.additives))
        at: lubrication.additives
        message: the grease lacks anti-wear or extreme-pressure additives
        help: ask for a grease with both
      - assert: spec.lubrication.rated_for_oscillation
        at: lubrication.rated_for_oscillation
        message: the grease is not rated for oscillation
        help: ask for one that has done well in pitch or yaw bearings
      - when: stated(spec.lubrication.protects_against_water)
        assert: spec.lubrication.protects_against_water
        at: lubrication.protects_against_water
        message: the grease does not protect the raceways against water
        help: ask for one that does
    explanation: >-
      These bearings move too slowly to build an oil film, so the additives alone keep the steel apart. The grease
      should have anti-wear and extreme-pressure additives, be made for oscillation, and protect against water that
      gets in. A spec that names no grease is incomplete.
    examples:
      - {expect: pass}
      - {expect: pass, set: {lubrication.additives: [AW, EP]}}
      - {expect: fail, set: {lubrication.additives: [anti-wear]}}
      - {expect: fail, set: {lubrication.rated_for_oscillation: false}}
      - {expect: fail, set: {lubrication.protects_against_water: false}}
      - {expect: pass, set: {lubrication.grease: non-soap grease No. 2}}
      - {expect: unchecked, set: {lubrication.grease: TBD}}
      - {expect: unchecked, set: {lubrication.grease: none}}
      - {expect: unchecked, set: {lubrication.grease: supplied without grease}}
      - {expect: unchecked, set: {lubrication: }}

  - id: lubrication/exercise
    title: The bearing is turned far enough, and often enough, to spread the grease
    criterion: Lubrication
    severity: warning
    ranked: false
    reference: DG03 draft 2000, 7.1.4
    tests:
      - value: spec.lubrication.exercise.angle
        at_least: 3 * motion.critical_angle
        at: lubrication.exercise.angle
        message: the exercise is too small to spread the grease
        ask:
          - {for: an exercise angle, key: lubrication.exercise.angle, at_least: 3 * motion.critical_angle}
      - value: spec.lubrication.exercise.interval
        at_most: 24 h
        at: lubrication.exercise.interval
        message: the exercise is too rare
        ask:
          - {for: an interval, key: lubrication.exercise.interval, at_most: 24 h}
      - when: stated(spec.lubrication.exercise.before_shutdown)
        assert: spec.lubrication.exercise.before_shutdown
        at: lubrication.exercise.before_shutdown
        message: the bearing is not exercised before a planned shutdown
        to_buyer:
          - help: have the controller make the movement then too, so that the elements come to rest on grease
    explanation: >-
      A movement of three times the critical angle rolls each element over its neighbours' patches and brings grease
      back to them. It should happen every day, and before a planned stop.
    examples:
      - {expect: pass}
      - {expect: fail, set: {lubrication.exercise.angle: 10 deg}}
      - {expect: fail, set: {lubrication.exercise.interval: 7 days}}
      - {expect: fail, set: {lubrication.exercise.before_shutdown: false}}

  - id: torque/starting
    title: The drive can start the bearing in every duty case
    criterion: Torque
    if_missing: warning
    value: spec.drive.torque
    at_least: friction.starting_torque
    at: drive.torque
    message: the drive cannot start the bearing
    ask:
      - {for: a drive torque, key: drive.torque, at_least: friction.starting_torque}
    reference: DG03 draft 2000, 7.7.1
    explanation: >-
      Starting takes up to 1.5 times the running friction torque. The figure covers the bearing with its spacers and
      seals, and none of the aerodynamic or inertial torque that the drive must also overcome.
    examples:
      - {expect: pass}
      - {expect: fail, set: {drive.torque: 10 kNm}}
      - {expect: unchecked, set: {drive: }}

  - id: torque/limit
    title: The drive can turn the bearing under the limit loads
    criterion: Torque
    severity: warning
    for_each: limit
    value: spec.drive.torque
    at_least: item.torque
    at: drive.torque
    message: the drive stalls
    ask:
      - {for: a drive torque, key: drive.torque, at_least: max(limit.torque)}
    reference: DG03 draft 2000, 7.7.1
    explanation: A blade must be able to pitch to feather in the very gust that loads its bearing most.
    examples:
      - {expect: pass}
      - {expect: fail, set: {drive.torque: 30 kNm}}

  - id: bolts/fit
    title: The bolts fit on their ring
    criterion: Bolts
    ranked: false
    for_each: bolts
    when: stated(bolts) && stated(item.fill)
    value: item.fill
    at_most: 70 %
    at: item.count
    message: so many bolts do not fit on the {item.name}
    label: their shanks take {value} of the pitch circle
    help: count the bolts of one ring only
    explanation: >-
      Every added bolt lowers the pull on the others. A nut is one and a half times as wide as its bolt, so past 70 %
      the nuts overlap even on the outer ring.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bolts.0.count: 600}}

  - id: bolts/opening
    title: The bolts keep both rings seated
    criterion: Bolts
    if_missing: warning
    for_each: bolts
    value: item.preload
    at_least: item.tension
    at: item.preload ?? item.fitting_preload
    message: the {item.name} lifts off its seat
    label: the most loaded bolt is pulled with {limit}
    ask:
      - {for: a preload, key: item.preload, at_least: item.tension}
    help: more bolts share the pull, and larger ones take more preload
    reference: DG03 draft 2000, 7.7.2; a screening without prying, see VDI 2230
    explanation: >-
      Once a joint opens, the bolts take the whole swing of the load and soon fatigue. The pull on a bolt is that of
      the most loaded element, shared by the bolts next to it. bolts/prying adds the lever of a stated bolt circle.
      Bolt fatigue is left out: a pass does not replace a calculation to VDI 2230.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bolts.0.preload: 50 kN}}
      - {expect: unchecked, set: {bolts: [{ring: inner, count: 96, preload: 300 kN}]}}

  - id: bolts/strength
    title: The bolts stay within their proof load
    criterion: Bolts
    if_missing: warning
    for_each: bolts
    value: item.peak_force
    at_most: item.proof_load
    at: item.preload ?? item.fitting_preload
    message: the bolts of the {item.name} are stretched past their proof load
    label: gives {value} with the scatter of tightening and the working load
    ask:
      - {for: a preload, key: item.preload, at_most: item.greatest_preload, when: item.greatest_preload >= 1.01 * item.tension}
    help: larger bolts, a higher grade or a more exact tightening method leave more room
    reference: ISO 898-1; a screening without prying or fatigue, see VDI 2230
    explanation: >-
      A bolt that is stretched for good loses its preload. The test takes the preload at the top of its scatter, and
      a quarter of the working load.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bolts.1.size: M24}}
      - {expect: unchecked, set: {bolts.1.tightening_factor: }}

  - id: bolts/prying
    title: The bolts bear the lever between the raceway and their circle
    criterion: Bolts
    if_missing: warning
    for_each: bolts
    when: stated(bolts) && item.has_circle
    at: item.circle
    tests:
      - assert: item.offset > 0 && item.rim_distance > 0
        ranked: false
        message: the bolt circle of the {item.name} does not lie between the pitch circle and that ring's rim
        help: check the circle, the ring that it belongs to, and the bearing's diameters
      - when: item.offset > 0 && item.rim_distance > 0
        value: item.prying_force
        at_most: item.proof_load
        message: prying stretches the bolts of the {item.name} past their proof load
        label: lies {item.rim_distance} from the rim and {item.lever} from the raceway, which raises the pull of {item.tension} to {value}
        help: ask for more or larger bolts, or for a circle nearer the raceway and further from the rim
        reference: statics, with all the leverage that the rim can give
      - when: item.offset > 0 && item.rim_distance > 0
        severity: warning
        value: item.preload
        at_least: item.closing_preload
        at: item.preload ?? item.fitting_preload
        message: prying opens the joint of the {item.name}
        label: is at least {value}, and the joint needs {limit}
        ask:
          - {for: a least preload, at_least: item.closing_preload}
        help: more or larger bolts, or a circle nearer the raceway, also keep it closed
        reference: Schmidt and Neuper's model for tower flanges
    explanation: >-
      The raceway pulls beside the bolt circle, so the ring tips about its rim and pries at the bolts. That can double
      their load. The error needs plain statics only. The warning follows a model for tower flanges, which leaves out
      the ring's radial load and its own stiffness. Neither covers bolt fatigue.
    examples:
      - {expect: pass, set: {bearing.outer_diameter: 2750 mm, bolts.1.circle: 2560 mm}}
      - {expect: fail, set: {bearing.outer_diameter: 2640 mm, bolts.1.circle: 2620 mm}}
      - {expect: fail, set: {bearing.outer_diameter: 2750 mm, bolts.1.circle: 2240 mm}}
      - {expect: unchecked, set: {bolts.1.circle: 2560 mm}}
      - {expect: not-applicable}

  - id: bolts/tightening
    title: The scatter of tightening is one that a method achieves
    criterion: Bolts
    severity: warning
    ranked: false
    for_each: bolts
    when: stated(bolts) && stated(item.tightening_factor)
    value: item.tightening_factor
    at_least: 1.1
    at: item.tightening_factor ?? item.preload
    message: no method tightens bolts this evenly
    help: ask how the bolts are tightened; a torque wrench gives 1.4 or more
    reference: VDI 2230
    explanation: A low factor hides the force in the bolts that are tightened hardest.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bolts.0.tightening_factor: 1}}

  - id: bolts/size
    title: The bolts are of a size for which their grade is defined
    criterion: Bolts
    severity: warning
    ranked: false
    for_each: bolts
    when: stated(bolts) && stated(item.graded_size)
    value: item.graded_size
    at_most: 39 mm
    at: item.size
    message: the bolts of the {item.name} are past M39, where the grades of ISO 898-1 end
    help: ask for the proof stress that their maker guarantees
    to_buyer:
      - help: state it as proof_stress in place of grade
    reference: ISO 898-1
    explanation: A thick bolt hardens less at its centre, so the grade's proof stress may not hold for it.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bolts.0.size: M42}}

  - id: mounting/flatness
    title: The flanges are as flat as the bearing needs
    criterion: Mounting
    if_missing: warning
    ranked: false
    at: mounting.flatness
    tests:
      - when: stated(spec.mounting.flatness) && stated(spec.claims.permitted_flatness)
        value: spec.mounting.flatness
        at_most: spec.claims.permitted_flatness
        at: claims.permitted_flatness
        also:
          - {at: mounting.flatness, label: the flanges}
        message: the flanges are less flat than the supplier permits
        help: ask for a bearing that permits {value}
        reference: the supplier's own figure
      - when: stated(spec.mounting.flatness) && !stated(spec.claims.permitted_flatness)
        severity: warning
        value: spec.mounting.flatness
        at_most: >-
          if spec.bearing.type == "four-point-ball" && (spec.bearing.axial_clearance ?? spec.bearing.diametral_clearance ?? quantity("-1 mm")) >= 0
          { (geometry.pitch_diameter + quantity("500 mm")) / 10000 } else { (geometry.pitch_diameter + quantity("1000 mm")) / 20000 }
        message: the flanges are less flat than is usual for such a bearing
        help: ask what the supplier permits, and state it as claims.permitted_flatness
        reference: INA, catalogue 404
      - when: '!stated(spec.mounting.flatness) && stated(spec.claims.permitted_flatness)'
        severity: note
        assert: stated(spec.mounting.flatness)
        at: claims.permitted_flatness
        message: the supplier's figures hold on flanges this flat, and the spec does not say how flat they are
        help: state mounting.flatness
    explanation: >-
      A thin ring takes the shape of its flange, and a wave in it loads a few elements far above the rest. Where the
      supplier states no limit, INA's is used for a warning: (dm + 500 mm) / 10,000 for balls with play, and
      (dm + 1000 mm) / 20,000 for all others. SKF allows twice the latter.
    examples:
      - {expect: pass, set: {mounting.flatness: 0.2 mm, claims.permitted_flatness: 0.2 mm}}
      - {expect: fail, set: {mounting.flatness: 0.2 mm, claims.permitted_flatness: 0.15 mm}}
      - {expect: pass, set: {mounting.flatness: 0.29 mm, bearing.axial_clearance: 0.1 mm}}
      - {expect: fail, set: {mounting.flatness: 0.3 mm, bearing.axial_clearance: 0.1 mm}}
      - {expect: fail, set: {mounting.flatness: 0.18 mm, bearing.axial_clearance: -0.02 mm}}
      - {expect: not-applicable}

  - id: seals/compatibility
    title: The bearing has seals that tolerate the grease
    criterion: Seals
    if_missing: warning
    reference: DG03 draft 2000, 7.6 and 7.7.4
    tests:
      - assert: spec.seals.type != "none"
        at: seals.type
        message: the bearing has no seals
        help: ask for integral or external seals
      - when: (spec.seals.type ?? "integral") != "none"
        assert: spec.seals.compatible_with_grease && is_named(spec.seals.material)
        at: seals.compatible_with_grease
        message: the seals are not of a named material that is compatible with the grease
        help: ask for a seal material that is declared compatible
    explanation: >-
      Water in the grease corrodes the raceways, so seals are essential. A grease that swells or hardens the seal's
      lip defeats it.
    examples:
      - {expect: pass}
      - {expect: fail, set: {seals.compatible_with_grease: false}}
      - {expect: fail, set: {seals: {type: none}}}
      - {expect: unchecked, set: {seals: }}

  - id: separators/compatibility
    title: The spacers or cage tolerate the grease
    criterion: Separators
    if_missing: warning
    when: (spec.separators.type ?? "spacers") != "none"
    assert: spec.separators.compatible_with_grease && is_named(spec.separators.material) && is_named(spec.separators.type)
    at: separators.compatible_with_grease
    message: the separators are not of a named material that is compatible with the grease
    help: ask for a material that is declared compatible
    reference: DG03 draft 2000, 7.7.3
    explanation: Plastic spacers that soften or swell in the grease break up, and their pieces jam the bearing.
    examples:
      - {expect: pass}
      - {expect: fail, set: {separators.compatible_with_grease: false}}
      - {expect: unchecked, set: {separators.material: }}

  - id: separators/design
    title: The separators suit the bearing
    criterion: Separators
    severity: note
    when: stated(spec.separators.type)
    at: separators.type
    reference: DG03 draft 2000, 7.7.3
    tests:
      - assert: spec.separators.type != "cage"
        message: a cage takes away raceway
        help: ask how much groove is left
        to_buyer:
          - help: state it as bearing.groove_edge_angle
      - assert: spec.separators.type != "none"
        message: without separators the elements rub on each other
        help: ask for a measured friction torque, since the computed one assumes spacers
      - when: >-
          spec.bearing.type == "four-point-ball" && spec.separators.type == "spacers" &&
          spec.bearing.element_diameter >= quantity("2 in")
        assert: spec.separators.reinforced ?? false
        message: spacers for balls of 2 in and over are often steel-reinforced
        help: ask whether these are
        to_buyer:
          - help: state it as separators.reinforced
    explanation: >-
      Most of these bearings have plastic spacers. A cage needs a wider gap between the rings, which is lost to the
      raceway.
    examples:
      - {expect: pass}
      - {expect: fail, set: {separators.type: cage}}
      - {expect: fail, set: {separators.reinforced: false}}
