packages:
  - packages/*
  - profiles
  - conformance

# Any script works in a fresh clone.
verifyDepsBeforeRun: install

# These ship their binaries in optional packages and need no install script.
ignoredBuiltDependencies:
  - "@blockchaincommons/dcbor"
  - cbor-extract
  - esbuild
