pack: clearance
description: Life, static safety and the core with the stated play or preload, which the hand formulas leave out.
when: profile.method == "dg03"
ranges: stated-ends
rules:
  - id: clearance/life
    title: The life holds with the stated play or preload
    criterion: Fatigue life
    when: stated(clearance.kind) && stated(life.adjusted) && clearance.scales_life
    value: clearance.life
    at_least: required.life
    at: &clearance bearing.axial_clearance ?? bearing.diametral_clearance
    message: with this {clearance.kind} the fatigue life is too short
    label: multiplies the hand formula's {life.adjusted} by {clearance.life_ratio}
    ask:
      - &least-size
        for: an element diameter
        key: bearing.element_diameter
        at_least: least_size.element_diameter
        with: least_size.changes
        when: least_size.is_practical
    help: less {clearance.kind} also lengthens the life
    ask_if: '!stated(out_of_reach.life)'
    to_buyer:
      - when: '!stated(out_of_reach.life)'
        help: '{life.costliest_factors}'
      - when: stated(out_of_reach.life)
        help: the life is out of reach with no {clearance.kind} too
    reference: &zero-only DG03 draft 2000, appendices A and B, 8.0
    explanation: >-
      The guideline vouches for its hand formulas at zero clearance only. Play puts the load on fewer elements, and
      preload adds to the load on all of them. The load on each element is solved with the stated clearance and with
      none. Where the clearance costs over 5 % of that life, the hand formula's life is cut by the same ratio.
    examples:
      - {expect: fail, spec: cross-roller, set: {bearing.diametral_clearance: -0.1 mm}}
      - {expect: fail, spec: cross-roller, set: {bearing.diametral_clearance: -0.1..0.11 mm}}
      - {expect: pass, spec: cross-roller, set: {bearing.diametral_clearance: 0.1 mm}}
      - {expect: not-applicable, set: {bearing.axial_clearance: 0 mm}}

  - id: clearance/static-safety
    title: The static safety holds with the stated play or preload
    criterion: Static safety
    for_each: clearance.limit
    when: stated(clearance.limit) && item.scaled
    value: item.safety_factor
    at_least: required.safety_factor
    at: *clearance
    message: with this {clearance.kind} the static safety factor is too low
    label: raises the greatest element load to {item.element_load}
    ask: [*least-size]
    help: less {clearance.kind} also lowers the load on the most loaded element
    reference: *zero-only
    explanation: >-
      Where the clearance raises the greatest solved element load by over 5 %, the hand formula's element load is
      raised by the same ratio. See clearance/life.
    examples:
      - {expect: fail, spec: cross-roller, set: {bearing.diametral_clearance: 3 mm}}
      - {expect: pass, spec: cross-roller, set: {bearing.diametral_clearance: 0.3 mm}}

  - id: clearance/core
    title: The core holds with the stated play or preload
    criterion: Case and core
    value: item.core_shear
    at: *clearance
    label: raises the greatest element load to {item.element_load}
    also:
      - {at: heat_treatment.case_depth, label: 'leaves {value} of shear where the core starts'}
    help: ask for less {clearance.kind}, a deeper case or a harder core
    reference: *zero-only
    tests:
      - for_each: clearance.limit
        when: stated(clearance.limit) && item.scaled
        at_most: core.yield_allowable
        message: with this {clearance.kind} the core yields
      - for_each: clearance.duty
        when: stated(clearance.duty) && item.scaled
        at_most: core.fatigue_allowable
        message: with this {clearance.kind} the core fatigues
    explanation: >-
      The shear in the core under the element load that the clearance raises. See clearance/static-safety and
      case-core/yield.
    examples:
      - {expect: fail, spec: cross-roller, set: {bearing.diametral_clearance: 1 mm, heat_treatment.case_depth: 4.6 mm}}
      - {expect: pass, spec: cross-roller, set: {bearing.diametral_clearance: 0.3 mm}}
