packages:
  - packages/*

# esbuild's binary arrives as an optional dependency, so its install script has nothing to do.
allowBuilds:
  esbuild: false
