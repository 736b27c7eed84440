export { settingsJsonSchema } from './settings-schema.ts';
