packages:
  - packages/*
  - docs
ignoredBuiltDependencies:
  - esbuild
