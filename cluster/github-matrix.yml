# Grades a class in eight shards. Copy it to .github/workflows/ of a PRIVATE repository that holds this project and the
# download, and set the secret MCGRADE_SEED to a random whole number; see docs/instructor/cluster.md.
name: Grade the class
on:
  workflow_dispatch:
    inputs:
      class:
        description: The class's folder or zip in this repository
        default: submissions.zip
        required: true
permissions:
  contents: read
env:
  CLASS: ${{ inputs.class }}

jobs:
  build:
    if: github.event.repository.private
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: ./mcgrade --version
      - uses: actions/upload-artifact@v6
        with: {name: jar, path: course/target/mcgrade.jar, retention-days: 1}

  shard:
    needs: build
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4, 5, 6, 7, 8]
    steps:
      - uses: actions/checkout@v5
        with: {persist-credentials: false}
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17}
      - uses: actions/download-artifact@v7
        with: {name: jar}
      - run: sudo apt-get update && sudo apt-get install -y bubblewrap fontconfig
      # AppArmor denies bubblewrap its namespaces otherwise. The machine is discarded after the job.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - env:
          SEED: ${{ secrets.MCGRADE_SEED }}
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
        run: >-
          java -XX:+UseSerialGC -jar mcgrade.jar batch "$CLASS" --out shard --shard "$SHARD" --require-sandbox
          --seed "${SEED:?set the secret MCGRADE_SEED}"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: shard-${{ matrix.shard }}
          path: shard
          overwrite: true
          retention-days: 7

  merge:
    needs: [build, shard]
    # merge itself refuses a missing or unfinished shard.
    if: ${{ !cancelled() && needs.build.result == 'success' }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17}
      - uses: actions/download-artifact@v7
      - run: java -jar jar/mcgrade.jar merge shard-* --out marks
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with: {name: marks, path: marks, overwrite: true, retention-days: 7}
