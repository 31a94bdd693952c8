pack: catalogue
description: What a data sheet allows. The maker's own limits and the usual geometry can fail an offer, and never pass one.
ranges: stated-ends
rules:
  - id: rated/life
    title: The maker's own rating gives the required life
    criterion: Fatigue life
    when: stated(rated.life)
    value: rated.life
    at_least: required.life
    at: claims.dynamic_rating ?? claims.paired_dynamic_rating
    message: by the maker's own rating the fatigue life is too short
    label: gives a life of {value}
    also:
      - {at: requirements.life, label: 'requires {limit}'}
    ask:
      - for: a bearing with a dynamic rating
        at_least: spec.claims.dynamic_rating * pow(required.life / rated.life, 1 / life.exponent)
        when: profile.method == "dg03"
    help: a larger pitch circle also lengthens the life
    ask_if: '!stated(out_of_reach.life)'
    to_buyer: &buyers-choices
      - when: stated(out_of_reach.life)
        help: no bearing of this type and pitch circle meets the life under {profile.name}
      - when: stated(out_of_reach.life)
        help: elements of {out_of_reach.element_diameter}, {out_of_reach.limit}, would give {out_of_reach.life}
      - when: stated(out_of_reach.life)
        help: choose a larger pitch circle or another type of bearing
      - when: stated(out_of_reach.life) && (profile.extends ?? profile.name) == "dg03-2009"
        help: 'or judge by the other edition, with `profile: dg03-2000`'
      - when: stated(out_of_reach.life) && !stated(spec.method.proven_by)
        help: or name a bearing that has served in your fleet, under `method.proven_by`
    reference: the maker's own figure
    explanation: >-
      A maker may rate a bearing lower than its geometry does, and need not stand behind more. The life is calculated
      from the claimed rating with the same loads and factors, except that for hardness, which a rating includes.
    examples:
      - {expect: pass, set: {claims.dynamic_rating: 2100 kN}}
      - {expect: fail, set: {claims.dynamic_rating: 900 kN}}
      - {expect: fail, spec: tapered-roller, set: {claims.dynamic_rating: 20 kN}}
      - {expect: not-applicable}

  - id: rated/static-safety
    title: The maker's own static ratings give the required safety factor
    criterion: Static safety
    at_least: required.safety_factor
    reference: the maker's own figure
    also:
      - {at: item, label: the load case}
    tests:
      - for_each: rated.limit
        when: stated(rated.limit) && stated(item.axial_factor)
        value: item.axial_factor
        at: claims.static_rating
        message: by the maker's own static rating the safety factor is too low
        label: gives {value} against an equivalent load of {item.equivalent_load}
        ask:
          - {for: a bearing with a static rating, at_least: required.safety_factor * item.equivalent_load}
      - for_each: rated.limit
        when: stated(rated.limit) && stated(item.radial_factor)
        value: item.radial_factor
        at: claims.radial_static_rating
        message: by the maker's own radial rating the safety factor is too low
        label: gives {value}
        ask:
          - for: a bearing with a static radial rating
            at_least: spec.claims.radial_static_rating * (required.safety_factor / item.radial_factor)
      - for_each: rated.limit
        when: stated(rated.limit) && stated(item.moment_factor)
        value: item.moment_factor
        at: claims.moment_rating
        message: by the maker's own moment rating the safety factor is too low
        label: gives {value}
        ask:
          - for: a bearing with a moment rating
            at_least: spec.claims.moment_rating * (required.safety_factor / item.moment_factor)
      - when: profile.method != "dg03" && stated(rated.safety_factor)
        value: rated.safety_factor
        at: claims.static_rating ?? claims.paired_static_rating
        also: []
        message: by the maker's own static rating the safety factor is too low
        label: gives {value}
        help: ask for a bearing with a higher static rating
    explanation: >-
      Some makers rate their rings at half of what the contact stress allows, since thin rings bend. So their ratings
      hold beside the computed ones. The axial rating is set against the centric load that stresses the raceways as
      much as the case does; the radial and moment ratings against those loads alone.
    examples:
      - {expect: pass, set: {claims.static_rating: 30 MN}}
      - {expect: fail, set: {claims.static_rating: 10 MN}}
      - {expect: fail, set: {claims.radial_static_rating: 250 kN}}
      - {expect: fail, set: {claims.moment_rating: 5 MNm}}
      - {expect: fail, spec: cylindrical-roller, set: {claims.static_rating: 5 kN}}
      - {expect: not-applicable}

  - id: rated/load-curve
    title: Every limit case lies far enough inside the maker's curve for the raceways
    criterion: Static safety
    for_each: rated.limit
    when: stated(spec.claims.load_curve) && stated(item.curve_factor)
    value: item.curve_factor
    at_least: required.safety_factor
    at: claims.load_curve
    also:
      - {at: item, label: the load case}
    message: by the maker's own load curve the safety factor is too low
    label: leaves a factor of {value} at {item.curve_axial} and {item.curve_moment}
    help: ask for a larger bearing
    reference: the maker's own figure
    explanation: >-
      A limiting load curve shows which axial load and moment the raceways bear together. Both are first raised by
      what the radial load adds. The factor is how far that point could move out before it meets the curve.
    examples:
      - {expect: pass, set: {claims.load_curve: [{axial: 0 kN, moment: 18 MNm}, {axial: 30 MN, moment: 0 kNm}]}}
      - {expect: fail, set: {claims.load_curve: &low-curve [{axial: 0 kN, moment: 4 MNm}, {axial: 7 MN, moment: 0 kNm}]}}
      - {expect: not-applicable}

  - id: rated/bolt-curve
    title: Every limit case lies inside the maker's curve for the bolts
    criterion: Bolts
    for_each: rated.limit
    when: stated(spec.claims.bolt_curve) && stated(item.bolt_curve_factor)
    value: item.bolt_curve_factor
    at_least: 1
    at: claims.bolt_curve
    also:
      - {at: item, label: the load case}
    message: the load lies outside the maker's own curve for the bolts
    label: bears {value} times the {item.curve_axial} and {item.curve_moment}
    help: ask for more or larger bolts, or for a larger bearing
    reference: the maker's own figure
    explanation: A maker's curve for the bolts holds its own margin, so the limit loads may reach it. See rated/load-curve.
    examples:
      - {expect: pass, set: {claims.bolt_curve: [{axial: 0 kN, moment: 6 MNm}, {axial: 30 MN, moment: 4 MNm}]}}
      - {expect: fail, set: {claims.bolt_curve: *low-curve}}

  - id: estimate/life
    title: Some usual inner geometry gives the required life
    criterion: Fatigue life
    # Where the maker's own rating fails, stating the geometry would lift nothing.
    when: stated(estimate.life.high) && stated(required.life) && (rated.life ?? required.life) >= required.life
    at_least: required.life
    at: bearing.element_diameter ?? bearing.main_row.element_diameter
    tests:
      - when: estimate.life.high < required.life
        value: estimate.life.high
        message: the fatigue life is too short with any usual inner geometry
        label: gives {estimate.life.low} to {estimate.life.high}
        also:
          - {at: requirements.life, label: 'requires {limit}'}
        help: &geometry-or-larger ask for a larger bearing, or for the inner geometry if it is better than usual
        ask_if: '!stated(out_of_reach.life)'
        to_buyer: *buyers-choices
      # An estimate passes nothing: this reports what the real life lacks.
      - when: estimate.life.high >= required.life && !stated(distribution.life)
        value: distribution.life
    explanation: >-
      Data sheets give the pitch and element diameters, and seldom the number of elements, the grooves or the hardness.
      The life is calculated at every end of the range in which makers build those. If even the highest is too short,
      the offer fails until its real geometry is stated. Otherwise this rule is unchecked.
    examples:
      - {expect: unchecked, set: {bearing.elements_per_row: }}
      - {expect: fail, set: {bearing.elements_per_row: , bearing.element_diameter: 35 mm}}
      - {expect: not-applicable}

  - id: estimate/static-safety
    title: Some usual inner geometry gives the required static safety
    criterion: Static safety
    when: stated(estimate.safety_factor.high) && (rated.safety_factor ?? required.safety_factor) >= required.safety_factor
    at_least: required.safety_factor
    at: bearing.element_diameter ?? bearing.main_row.element_diameter
    tests:
      - when: estimate.safety_factor.high < required.safety_factor
        value: estimate.safety_factor.high
        message: the static safety factor is too low with any usual inner geometry
        label: gives {estimate.safety_factor.low} to {estimate.safety_factor.high}
        help: *geometry-or-larger
      - when: estimate.safety_factor.high >= required.safety_factor && !stated(capacity.safety_factor)
        value: capacity.safety_factor
    explanation: The same for the static safety factor. See estimate/life.
    examples:
      - {expect: unchecked, set: {bearing.elements_per_row: }}
      - {expect: fail, set: {bearing.elements_per_row: , loads.limit.0.moment: 20 MNm}}
      - {expect: not-applicable}

  - id: estimate/claims
    title: Some usual inner geometry bears out the claimed ratings
    criterion: Claims
    severity: warning
    ranked: false
    help: ask for the inner geometry, and for the basis of the rating
    tests:
      - when: stated(claims.dynamic_rating) && stated(estimate.dynamic_rating.high)
        value: claims.dynamic_rating
        at_most: 1.05 * estimate.dynamic_rating.high
        at: claims.dynamic_rating
        message: the claimed dynamic rating is over 5 % above the {estimate.dynamic_rating.high} of the best usual geometry
      - when: stated(spec.claims.static_rating) && stated(estimate.static_rating.high)
        value: spec.claims.static_rating
        at_most: 1.05 * estimate.static_rating.high
        at: claims.static_rating
        message: the claimed static rating is over 5 % above the {estimate.static_rating.high} of the best usual geometry
    explanation: >-
      A rating that no usual geometry gives may be on another basis, or a slip. The estimate takes no credit for it.
    examples:
      - {expect: pass, set: {bearing.elements_per_row: , claims.dynamic_rating: 2100 kN}}
      - {expect: fail, set: {bearing.elements_per_row: , claims.dynamic_rating: 6000 kN}}
      - {expect: fail, set: {bearing.elements_per_row: , claims.static_rating: 90 MN}}
