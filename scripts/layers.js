/** The folders of src/, each with the others that it may import. ESLint and test/layers.test.ts hold them to it. */
export const LAYERS = {
  core: [],
  own: ['core'],
  feeds: ['core', 'own'],
  print: ['core', 'own', 'feeds'],
  config: ['core', 'own'],
  publish: ['core', 'own', 'feeds', 'config'],
  components: ['core', 'own', 'feeds', 'print'],
  pages: ['core', 'own', 'feeds', 'print', 'config', 'components'],
  cli: ['core', 'own', 'feeds', 'print', 'config', 'publish'],
};
