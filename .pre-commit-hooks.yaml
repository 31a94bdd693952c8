# A changed table, template, rule or config can fail a spec that did not change, so every spec is checked.
- id: slewcheck
  name: slewcheck
  description: Checks bearing specs against DG03. Builds slewcheck on first use, without regard to its Cargo.lock.
  entry: slewcheck check --allow-no-spec
  language: rust
  files: (?i)\.(ya?ml|json|csv|tsv|txt|xls[xmb]?|ods)$
  pass_filenames: false

- id: slewcheck-installed
  name: slewcheck
  description: The same, with the slewcheck that is already installed.
  entry: slewcheck check --allow-no-spec
  language: system
  files: (?i)\.(ya?ml|json|csv|tsv|txt|xls[xmb]?|ods)$
  pass_filenames: false
