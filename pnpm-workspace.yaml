packages:
  - packages/*
  - compat/*
  - fixtures
  - test
  - test/stacks
  - examples/*
  - bench
  - editors/vscode
  - playground

# A tool under test must find our packages in its project, never in the checkout.
hoistWorkspacePackages: false

# package.json names npm, since Yarn 4 cannot build a package from a git URL with pnpm.
packageManagerStrict: false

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
