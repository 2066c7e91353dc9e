name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  checks:
    runs-on: ubuntu-latest
    # The checks install Debian's packages, and start Slurm as root.
    container: debian:bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: |
            25
            17
      - run: JAVA_25_HOME="$JAVA_HOME_25_X64" bash .ci/run
