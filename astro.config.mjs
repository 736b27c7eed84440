// For `astro dev` and `astro check`. `almanak build` passes the same configuration itself.
import { dayArgument } from './src/cli/arguments.ts';
import { astroConfig } from './src/publish/build/astro-config.ts';
import { loadSettings } from './src/config/load.ts';

export default astroConfig({ ...(await loadSettings(undefined, console.warn)), today: dayArgument('today') });
