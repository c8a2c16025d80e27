name: xmatch check
description: Annotates broken path rules, and summarises what the rules decide for a pull request.

inputs:
  path:
    description: The folder of the checkout.
    default: "."
  only:
    description: The kinds of finding to report, separated by commas. By default, all.
  exclude:
    description: Globs of the rule files to leave out, one on each line.

runs:
  using: composite
  steps:
    - shell: bash
      run: node "$GITHUB_ACTION_PATH/../../tools/action.mjs"
      # Through the environment, the shell never reads an input as code.
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_ONLY: ${{ inputs.only }}
        INPUT_EXCLUDE: ${{ inputs.exclude }}
