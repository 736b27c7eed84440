// For `astro dev` and `astro check`. `almanak build` passes the same configuration itself.
import { dayArgument } from './src/cli/arguments.ts';
import { astroConfig } from './src/cli/site/astro-config.ts';
import { readSettings } from './src/config/read-settings.ts';
import { SETTINGS_FILE } from './src/config/settings.ts';

export default astroConfig({ ...(await readSettings(SETTINGS_FILE, console.warn)), today: dayArgument('today') });
