packages:
  - packages/*
  - compat/*
  - fixtures
  - test
  - examples/*
  - bench

onlyBuiltDependencies:
  - node

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - core-js
  - esbuild
  - unrs-resolver

# Without these, the oldest supported @babel/core would run on the newest parser.
overrides:
  "@babel/core@7.22.0>@babel/generator": 7.22.0
  "@babel/core@7.22.0>@babel/parser": 7.22.0
  "@babel/core@7.22.0>@babel/traverse": 7.22.0
  "@babel/core@7.22.0>@babel/types": 7.22.0
