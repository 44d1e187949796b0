packages:
  - packages/*
  - apps/*
  - docs
ignoredBuiltDependencies:
  - esbuild
