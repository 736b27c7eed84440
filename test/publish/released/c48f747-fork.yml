name: Deploy

on:
  push:
    branches: [main]
  schedule:
    - cron: '17 4 1 * *'
  workflow_dispatch:
    inputs:
      allow-loss:
        description: Publish even if feed addresses or coming events would vanish
        type: boolean
        default: false

permissions: {}

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  check:
    permissions:
      contents: read
    uses: ./.github/workflows/check.yml

  build:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm ci
      - run: npm run build -- --site "$SITE"
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
      - run: npm run verify
      - run: npm run compare -- "$SITE" $ALLOW_LOSS
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
          ALLOW_LOSS: ${{ inputs.allow-loss && '--allow-loss' || '' }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    outputs:
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5

  check-live:
    needs: deploy
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run check-live -- "$SITE"
        env:
          SITE: ${{ needs.deploy.outputs.url }}
