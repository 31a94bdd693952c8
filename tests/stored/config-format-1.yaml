# Stored by a user of format 1. Every later release must read it as it is.
format: 1
paths: [spec-format-1.yaml]
profile: stored
profiles:
  stored: {extends: dg03-2009, moment_factor: 2.5}
plugins: [pack-format-1.yaml]
severity: {separators/design: off, torque/limit: note}
waivers:
  - {rule: torque/starting, spec: spec-format-1.yaml, reason: Measured on the rig, approved_by: Design authority, expires: 2999-12-31}
