# Push a tag such as v1.2.0, and both packages are attached to a release of that name.
name: Release

on:
  push:
    tags: ['v[0-9]*']

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - name: Check that the tag is the package's version
        run: |
          version=v$(node -p "require('./package.json').version")
          if [ "$GITHUB_REF_NAME" != "$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json has $version. Correct one of them."
            exit 1
          fi
      - run: npm ci
      - run: npm run test:portable
      - name: Pack
        # Names without the version, so that releases/latest/download/almanak.tgz always works.
        run: |
          npm pack
          mv "almanak-${GITHUB_REF_NAME#v}.tgz" almanak.tgz
          npm run pack:core
      - name: Attach
        env:
          GH_TOKEN: ${{ github.token }}
        # A release that was made on GitHub's page exists already.
        run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1 || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" almanak.tgz almanak-core.tgz --clobber
