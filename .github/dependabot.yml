version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      minor:
        update-types: [minor, patch]
    ignore:
      # The library runs on Node 20, which commander 15 does not; `astro check` does not take TypeScript 7.
      - dependency-name: commander
        update-types: [version-update:semver-major]
      - dependency-name: typescript
        update-types: [version-update:semver-major]
