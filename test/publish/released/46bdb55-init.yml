# Publishes the calendar at each push, and monthly, so that its feeds keep reaching years ahead.
name: Deploy

on:
  push:
    branches: [main, master]
  schedule:
    - cron: '17 4 1 * *'
  workflow_dispatch:
    inputs:
      allow-loss:
        description: Publish even if subscribers would lose addresses or coming events
        type: boolean
        default: false

permissions: {}

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions: { contents: read, deployments: read, pages: read }
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm ci --allow-git=root
      # `--no` keeps npx to the Almanak that is installed here.
      - run: npx --no almanak build --site "$SITE"
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
      - run: npx --no almanak verify dist
      - run: npx --no almanak compare "$(npx --no almanak last-published "$SITE")" dist $ALLOW_LOSS
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
          GITHUB_TOKEN: ${{ github.token }}
          ALLOW_LOSS: ${{ inputs.allow-loss && '--allow-loss' || '' }}
      - uses: actions/upload-pages-artifact@v5
        with: { path: dist }

  deploy:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions: { pages: write, id-token: write }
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
    permissions: { contents: read }
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - run: npm ci --allow-git=root
      - run: npx --no almanak check-live "$SITE"
        env:
          SITE: ${{ needs.deploy.outputs.url }}
