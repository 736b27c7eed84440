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

// These take much of a test's time, and no page can tell: the address bar's own pages, and a new frame for each visit.
const COSTLY = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'RenderDocument'];
// Our list replaces Playwright's. Of that, these would get in its way or use the network.
const AS_PLAYWRIGHT = [
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'PaintHolding', 'HttpsUpgrades'],
  ...[
    'AimEnabled',
    'LensOverlay',
    'MediaRouter',
    'NetworkTimeServiceQuerying',
    'OptimizationHints',
    'PreconnectToSearch',
  ],
];

export const args = ['--disable-gpu', `--disable-features=${[...COSTLY, ...AS_PLAYWRIGHT]}`];
