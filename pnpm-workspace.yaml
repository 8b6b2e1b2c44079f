packages:
  - packages/*
  - examples
  - test
  - bench

# The adapters name a plain version range of the core, so that npm can install them from git too.
linkWorkspacePackages: deep

ignoredBuiltDependencies:
  - dtrace-provider
  - '@parcel/watcher'
  - esbuild
  - protobufjs
  - unrs-resolver

# The root's file: dependencies are for npm, installing from git. Here they must be links, not copies.
overrides:
  'dendrolog>@dendrolog/core': 'link:packages/core'
  'dendrolog>@dendrolog/express': 'link:packages/express'
  'dendrolog>@dendrolog/fastify': 'link:packages/fastify'
  'dendrolog>@dendrolog/nestjs': 'link:packages/nestjs'
  'dendrolog>@dendrolog/next': 'link:packages/next'
  'dendrolog>@dendrolog/devtools': 'link:packages/devtools'
