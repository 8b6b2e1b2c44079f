packages:
  - packages/*
  - examples
  - test
  - bench

ignoredBuiltDependencies:
  - dtrace-provider
  - '@parcel/watcher'
  - esbuild
  - protobufjs
  - unrs-resolver

# The manifests name plain ranges and, at the root, `file:` paths, so that npm can install them from git. Here they are
# all links, which also keeps the packages' version out of the lockfile.
overrides:
  '@dendrolog/core': 'workspace:*'
  '@dendrolog/express': 'workspace:*'
  '@dendrolog/fastify': 'workspace:*'
  '@dendrolog/nestjs': 'workspace:*'
  '@dendrolog/next': 'workspace:*'
  '@dendrolog/devtools': 'workspace:*'
