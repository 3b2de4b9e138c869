# Implement a feature, clean it up, verify it and commit it.
# The checks are those of --check, else of pawl.json, else the project's test command.
version: 1
steps:
  - name: implement
    prompt: |
      Implement the feature. Follow the conventions of the code around it, and test the behaviour that you add.
    retries: 2

  - name: de-sloppify
    desloppify: true

  - name: verify
    prompt: |
      Compare the uncommitted change with the feature that was asked for, and run the checks.
      Mend what is missing or broken. Add nothing else.
    retries: 1

  - commit: "{{feature}}"
