pack: rating
description: Life and static safety, for every bearing type.
ranges: stated-ends
rules:
  - id: life/rating
    title: The fatigue life reaches the required life
    criterion: Fatigue life
    value: life.adjusted
    at_least: required.life
    row: life.row
    at: row.element_diameter
    message: the fatigue life is too short
    label: gives a dynamic rating of {rating.dynamic} and a life of {value}
    also:
      - {at: requirements.life, label: 'requires {limit}'}
      - {at: claims.dynamic_rating, label: the supplier's figure}
    ask:
      # Of three rows, the ratings are the main row's, so a higher one does nothing for another row.
      - {for: a dynamic rating, at_least: rating.required_dynamic, when: (life.row ?? "main row") == "main row"}
      - &least-size
        for: an element diameter
        key: bearing.element_diameter ?? bearing.main_row.element_diameter
        at_least: least_size.element_diameter
        with: least_size.changes
        when: least_size.is_practical
    help: a higher rating takes larger elements, more of them or a larger pitch circle
    ask_if: '!stated(out_of_reach.life)'
    to_buyer:
      - when: stated(out_of_reach.life)
        help: no bearing of this type and pitch circle meets the life under {profile.name}
      - when: stated(out_of_reach.life)
        help: elements of {out_of_reach.element_diameter}, {out_of_reach.limit}, would give {out_of_reach.life}
      - help: '{life.costliest_factors}'
      - when: stated(out_of_reach.life)
        help: choose a larger pitch circle or another type of bearing
      - when: stated(out_of_reach.life) && (profile.extends ?? profile.name) == "dg03-2009"
        help: 'or judge by the other edition, with `profile: dg03-2000`'
      - when: stated(out_of_reach.life) && !stated(spec.method.proven_by)
        help: or name a bearing that has served in your fleet, under `method.proven_by`
    reference: '{profile.title}'
    explanation: >-
      Rolling contact fatigues the raceways until they spall. The life is that which the required share of bearings
      reaches under the duty cycle, with the factors for hardness, lubrication and structure applied. It falls with
      about the third power of the load, so a small change in either load or rating is a large change in life.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.element_diameter: 45 mm}}
      - {expect: fail, spec: tapered-roller, set: {requirements.life: 200000 h}}
      - {expect: fail, spec: three-row-roller, set: {requirements.life: 900000 h}}
      - {expect: unchecked, set: {mounting.structure: }}

  - id: static/safety-factor
    title: The static safety factor reaches the required one
    criterion: Static safety
    at_least: required.safety_factor
    message: the static safety factor is too low
    reference: '{profile.title}'
    tests:
      - for_each: limit
        when: item.loaded
        value: item.safety_factor
        row: item.row
        at: row.element_diameter
        label: has {item.contact_stress} of contact stress, for a safety factor of {value}
        also:
          - {at: item, label: the load case}
        ask:
          - {for: a static rating, at_least: rating.required_static, when: (item.row ?? "main row") == "main row"}
          - *least-size
        help: a higher rating takes larger elements, more of them, a harder raceway or a larger pitch circle
      - for_each: element_loads.limit
        when: stated(element_loads.limit) && item.given && item.element_load > 0
        value: item.safety_factor
        row: item.row
        at: claims.element_loads
        message: by the offer's own element loads the static safety factor is too low
        label: put up to {item.element_load} on one element
        help: ask for larger elements
        to_buyer:
          - help: or find what in the structure concentrates the load
      - when: stated(limit) && !(true in limit.loaded)
        value: capacity.safety_factor
        at: loads.limit
    explanation: >-
      Above a contact stress of 4200 MPa for balls, or 4000 MPa for rollers, an element leaves a lasting dent in the
      raceway. The safety factor is the element load that would do so, over the greatest one in each limit case. A
      raceway softer than 58 HRC lowers it.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.limit.0.moment: 16 MNm}}
      - {expect: fail, spec: cylindrical-roller, set: {loads.limit.0.radial: 400 kN}}
      - {expect: unchecked, set: {loads.limit: [{radial: 0 N, axial: 0 N, moment: 0 Nm}]}}
