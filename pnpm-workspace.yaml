packages:
  - packages/*
  - examples
  - docs
ignoredBuiltDependencies:
  - esbuild
