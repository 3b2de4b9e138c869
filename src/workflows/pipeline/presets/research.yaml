# Research a feature, implement it and review it, with a model for each. Nothing is committed.
version: 1
steps:
  - name: research
    backend: claude
    model: opus
    access: read
    prompt: |
      Study the code that the feature touches. Answer with a plan: the files to change, the conventions to follow,
      the risks, and the tests that would show it works.

  - name: implement
    backend: claude
    model: sonnet
    prompt: |
      Implement the feature from the plan, with tests. Name each file that you changed in your answer.
    retries: 2

  - name: review
    backend: claude
    model: opus
    access: read
    prompt: |
      Review the files that were changed against the feature and the plan. Look for wrong behaviour, security faults
      and missing tests. Report `failed`, with your findings, if any of them must be mended before this is merged.
