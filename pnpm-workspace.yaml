packages:
  - packages/*
  - examples
  - test
onlyBuiltDependencies:
  - esbuild
# An install from a git URL installs all that the root lists, so the root lists only what the build
# needs. The other tools are listed in test/package.json, and are hoisted for the whole workspace.
publicHoistPattern:
  - eslint
  - prettier
  - tsx
  - typescript-eslint
  - vite
  - vitest
