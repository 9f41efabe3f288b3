// Contact sheets of a deck, to look at all its pages at once.
// npm run sheets -- FILE -o DIR [--theme dark|my.css] [--aspect 4:3] [--chapters 3-8] [--columns 3]
import { chromium } from '@playwright/test';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { openDeck, serveHarness } from './harness.js';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { output: { ...text, short: 'o' }, theme: text, aspect: text, chapters: text, columns: text },
});
const { output = '.cache/sheets', theme, aspect, chapters = '1-', columns = '4' } = values;
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path);
const [file] = positionals;
if (!file) throw new Error('Name the deck: npm run sheets -- FILE -o DIR');

async function* screenshots(page) {
  const themeCss = theme?.endsWith('.css') ? readFileSync(fromCaller(theme), 'utf8') : undefined;
  const settings = { ...(theme && { theme }), ...(aspect && { aspect }) };
  const count = await openDeck(page, fromCaller(file), { settings, themeCss });
  const [first, last = first] = chapters.split('-');
  for (let chapter = Number(first); chapter <= Math.min(Number(last) || count, count); chapter++) {
    const { pages } = await page.evaluate((chapter) => window.harness.measure(chapter), chapter);
    for (let number = 1; number <= pages.length; number++) {
      await page.evaluate(([chapter, page]) => window.harness.show(chapter, { page }), [chapter, number]);
      await page.waitForFunction(() =>
        [...document.querySelectorAll('video')].every((film) => film.readyState > 1 || film.error),
      );
      yield await page.screenshot({ type: 'jpeg', quality: 90, animations: 'disabled' });
    }
  }
}

async function writeSheet(page, shots, number) {
  const path = join(fromCaller(output), `${parse(file).name}${theme ? `-${parse(theme).name}` : ''}-${number}.png`);
  const images = shots.map((shot) => `<img width="100%" src="data:image/jpeg;base64,${shot.toString('base64')}">`);
  const grid = `display:grid; grid-template-columns:repeat(${columns},1fr); gap:8px; margin:8px; background:#888`;
  await page.setContent(`<!doctype html><body style="${grid}">${images.join('')}`);
  await page.screenshot({ path, fullPage: true });
  console.log(path);
}

const harness = await serveHarness();
const executablePath = [process.env.CHROMIUM, '/usr/bin/chromium'].find((path) => path && existsSync(path));
const browser = await chromium.launch({ executablePath, chromiumSandbox: process.getuid?.() !== 0 });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page
    .on('pageerror', console.error)
    .on('console', (message) => /^Failed to load/.test(message.text()) || console.error(message.text()));
  await page.goto(harness.url);
  const shots = [];
  for await (const shot of screenshots(page)) shots.push(shot);
  mkdirSync(fromCaller(output), { recursive: true });
  const sheet = await browser.newPage({ viewport: { width: 2000, height: 200 } });
  const perSheet = Number(columns) * (Number(columns) + 1);
  for (let i = 0; i < shots.length; i += perSheet)
    await writeSheet(sheet, shots.slice(i, i + perSheet), i / perSheet + 1);
} finally {
  await browser.close();
  harness.close();
}
