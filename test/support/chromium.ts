import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell comes first, as it opens a page with a third of the work.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Where Chromium or Chrome is, if it is installed. */
export const executablePath = [
  process.env.CHROME_PATH,
  ...NAMES.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
].find((path) => path && existsSync(path));
