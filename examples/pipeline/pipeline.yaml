# In a git repository that holds a copy of this folder: pawl pipeline pipeline.yaml --each features.txt
version: 1
checks: node --test
steps:
  - name: plan
    tools: [Read, Grep, Glob]
    context: words.js
    prompt: Plan the feature in a few lines, with the cases that its tests should cover.

  - name: implement
    prompt: Add the feature to words.js, and its tests to words.test.js.
    retries: 2

  - desloppify: true

  - name: changelog
    run: printf -- '- %s\n' "$PAWL_FEATURE" >> CHANGELOG.md

  - commit: "Add {{feature}}"
