import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const LAYERS = ['core', 'own', 'feeds', 'print', 'config', 'publish', 'components', 'pages', 'cli'];

/** Holds a folder of src/ to the layers that it may import. */
function imports(folder, allowed, morePatterns = [], ignores = []) {
  const forbidden = LAYERS.filter((layer) => layer !== folder && !allowed.includes(layer));
  const message = `${folder} may import only ${allowed.join(' and ') || 'itself'}.`;
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message }, ...morePatterns];
  return { files: [`src/${folder}/**`], ignores, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const noNode = { regex: '^node:', message: 'This code runs in a browser too.' };

export default defineConfig(
  globalIgnores(['dist', '.dist.*', 'lib', '.astro', '**/dist']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    ignores: ['**/*.astro/**'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: {
      globals: {
        console: false,
        process: false,
        performance: false,
        URL: false,
        TextEncoder: false,
        TextDecoder: false,
      },
    },
  },
  imports('core', [], [{ regex: '^[^.]', message: 'The core has no dependencies.' }], ['src/core/sky/**']),
  { ...imports('core', [], [{ regex: '^(?!\\.|astronomy-engine$)' }]), files: ['src/core/sky/**'] },
  imports('own', ['core'], [noNode]),
  imports('feeds', ['core', 'own'], [noNode]),
  imports('print', ['core', 'own', 'feeds'], [noNode]),
  imports('config', ['core', 'own']),
  imports('publish', ['core', 'own', 'feeds', 'config']),
  imports('components', ['core', 'own', 'feeds', 'print'], [noNode]),
  imports('pages', ['core', 'own', 'feeds', 'print', 'config', 'components']),
  imports('cli', ['core', 'own', 'feeds', 'print', 'config', 'publish']),
  {
    files: ['src/core/**', 'src/feeds/**'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'Intl', 'process', 'console', 'fetch', 'performance', 'Buffer'],
    },
  },
);
