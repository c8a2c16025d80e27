- id: xmatch-check
  name: xmatch check
  description: Reports the path rules that a commit breaks.
  language: node
  entry: xmatch check --base HEAD
  # Moving or deleting any file can break a rule.
  always_run: true
  pass_filenames: false
  stages: [pre-commit, pre-merge-commit, manual]
  minimum_pre_commit_version: "3.2.0"
