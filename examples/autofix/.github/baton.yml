autofix:
  workflows: [CI]
