// Draws public/'s PNG files, which phones and link previews need. They have no words, as an owner's site shows them too.
// Run it with tsx after changing public/icon.svg.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { range } from '../src/core/arithmetic.ts';

const icon = readFileSync('public/icon.svg', 'utf8');
const serif = readFileSync('node_modules/@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff2');

const STYLE = `<style>
  @font-face { font-family: figures; src: url(data:font/woff2;base64,${serif.toString('base64')}) }
  body { display: grid; place-content: center; height: 100vh; margin: 0; background: #fbf9f4; color: #201d19 }
  svg { display: block; width: 62vw } /* A phone may crop an icon to its middle. */
  main { display: grid; grid-template-columns: repeat(7, 140px); border-top: 12px double; font: 58px/98px figures; text-align: center }
  p { margin: 0; border-bottom: 2px solid #d9d3c5 }
  p:nth-child(7n), .off { color: #a81c28 }
  .off { background: #f7e7e3 }
  .band { box-shadow: inset 0 -10px #1f5fbf; background: #d7e6f9 }
</style>`;

const cell = (day: number): string =>
  `<p class="${day === 25 || day === 26 ? 'off' : day >= 6 && day <= 10 ? 'band' : ''}">${day > 0 && day <= 31 ? day : ''}</p>`;

const PICTURES = [
  { name: 'icon-192', width: 192, height: 192, body: icon },
  { name: 'icon-512', width: 512, height: 512, body: icon },
  { name: 'preview', width: 1200, height: 630, body: `<main>${range(-1, 33).map(cell).join('')}</main>` },
];

const browser = await chromium.launch({ executablePath: process.env['CHROME_PATH'] ?? '/usr/bin/chromium' });
for (const { name, width, height, body } of PICTURES) {
  const page = await browser.newPage({ viewport: { width, height } });
  await page.setContent(STYLE + body);
  await page.screenshot({ path: `public/${name}.png` });
}
await browser.close();
