packages:
  - packages/*
  - examples
  - docs
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
# cvxjs, a peer in the benchmarks, names its solver by paths inside its own package, which pnpm cannot install.
overrides:
  cvxjs>clarabel-wasm: "-"
  cvxjs>clarabel-wasm-nodejs: link:packages/benchmarks/node_modules/cvxjs/wasm/pkg/nodejs
# Undoes the silence in .npmrc, which is meant for npm alone.
loglevel: info
