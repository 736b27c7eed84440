# For changes of code. Some of these tests install whatever is newest, so no deploy waits for them.
name: Check

on:
  pull_request:
  push:
    branches: [main]
    paths-ignore: [almanak.config.json, '*.csv', '*.tsv', '*.txt', '*.xlsx', '*.ics']

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: bash .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run test:portable
