import { settingsJsonSchema } from '../config/schema.ts';

export const GET = (): Response => new Response(settingsJsonSchema());
