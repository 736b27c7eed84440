import { settingsJsonSchema } from '../config/settings-schema.ts';

export const GET = (): Response => new Response(settingsJsonSchema());
