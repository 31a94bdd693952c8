pack: envelope
description: Whether the outer dimensions that a tender can demand belong to the bearing that is described.
rules:
  - id: geometry/envelope
    title: The outer dimensions hold the pitch circle and its elements
    criterion: Inputs
    ranked: false
    when: stated(geometry.pitch_diameter) && stated(geometry.element_diameter)
    also:
      - {at: bearing.pitch_diameter, label: the pitch circle}
      - {at: bearing.element_diameter, label: each element}
    help: check the dimensions and their units; they are those of the whole bearing, with both rings
    tests:
      - when: stated(spec.bearing.outer_diameter)
        value: spec.bearing.outer_diameter
        at_least: (max(rows.pitch_diameter) ?? geometry.pitch_diameter) + (min(rows.element_diameter) ?? geometry.element_diameter)
        at: bearing.outer_diameter
        message: the outer diameter leaves no room for the elements and the outer ring
      - when: stated(spec.bearing.inner_diameter)
        value: spec.bearing.inner_diameter
        at_most: (min(rows.pitch_diameter) ?? geometry.pitch_diameter) - (min(rows.element_diameter) ?? geometry.element_diameter)
        at: bearing.inner_diameter
        message: the inner diameter leaves no room for the elements and the inner ring
      # A roller lies across the circle by its diameter and, as far as it is tilted, by its length.
      - &past-outer
        when: stated(spec.bearing.outer_diameter) && stated(spec.bearing.roller_length) && stated(spec.bearing.contact_angle)
        value: spec.bearing.outer_diameter
        at_least: >-
          geometry.pitch_diameter + geometry.element_diameter * cos(spec.bearing.contact_angle) +
          spec.bearing.roller_length * sin(spec.bearing.contact_angle)
        at: bearing.outer_diameter
        message: the rollers reach past the outer diameter
      - &past-inner
        when: stated(spec.bearing.inner_diameter) && stated(spec.bearing.roller_length) && stated(spec.bearing.contact_angle)
        value: spec.bearing.inner_diameter
        at_most: >-
          geometry.pitch_diameter - geometry.element_diameter * cos(spec.bearing.contact_angle) -
          spec.bearing.roller_length * sin(spec.bearing.contact_angle)
        at: bearing.inner_diameter
        message: the rollers reach into the bearing's opening
      - <<: *past-outer
        when: stated(spec.bearing.outer_diameter) && spec.bearing.type == "three-row-roller"
        at_least: >-
          max((spec.bearing.main_row.pitch_diameter + spec.bearing.main_row.roller_length) ?? geometry.pitch_diameter,
          (spec.bearing.counter_row.pitch_diameter + spec.bearing.counter_row.roller_length) ?? geometry.pitch_diameter,
          (spec.bearing.radial_row.pitch_diameter + spec.bearing.radial_row.element_diameter) ?? geometry.pitch_diameter)
      - <<: *past-inner
        when: stated(spec.bearing.inner_diameter) && spec.bearing.type == "three-row-roller"
        at_most: >-
          min((spec.bearing.main_row.pitch_diameter - spec.bearing.main_row.roller_length) ?? geometry.pitch_diameter,
          (spec.bearing.counter_row.pitch_diameter - spec.bearing.counter_row.roller_length) ?? geometry.pitch_diameter,
          (spec.bearing.radial_row.pitch_diameter - spec.bearing.radial_row.element_diameter) ?? geometry.pitch_diameter)
      - when: stated(spec.bearing.height) && profile.method == "dg03"
        value: spec.bearing.height
        at_least: (sum(rows.element_diameter) - min(rows.element_diameter)) ?? (geometry.element_diameter * geometry.rows)
        at: bearing.height
        message: the height leaves no room for the elements
      - when: stated(spec.bearing.height) && stated(spec.bearing.row_spacing)
        value: spec.bearing.height
        at_least: spec.bearing.row_spacing + spec.bearing.element_diameter
        at: bearing.height
        message: the height leaves no room for two rows so far apart
      - when: stated(spec.bearing.height) && stated(spec.bearing.roller_length) && profile.method != "dg03"
        value: spec.bearing.height
        at_least: spec.bearing.roller_length * geometry.rows / 2
        at: bearing.height
        message: the height leaves no room for the rollers
    explanation: >-
      A tender's demands on the diameters and the height are met by what the offer states. A bearing whose pitch circle
      or elements reach beyond those figures cannot be built, and its ratings are those of a larger one. The rule
      allows nothing for the rings' walls, so it finds only what is impossible.
    examples:
      - {expect: pass, set: {bearing.outer_diameter: 2600 mm, bearing.inner_diameter: 2200 mm, bearing.height: 190 mm}}
      - {expect: fail, set: {bearing.outer_diameter: 1750 mm}}
      - {expect: fail, set: {bearing.inner_diameter: 2380 mm}}
      - {expect: fail, set: {bearing.height: 130 mm}}
      - {expect: fail, spec: cross-roller, set: {bearing.outer_diameter: 1500 mm}}
      - {expect: fail, spec: tapered-roller, set: {bearing.height: 2 mm}}
      - {expect: fail, spec: three-row-roller, set: {bearing.height: 100 mm}}
      - {expect: not-applicable}
