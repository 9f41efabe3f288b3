// Gives a spec the harness page, and a folder to write decks to.
import { test as base, expect } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { openDeck, serveHarness } from './harness.js';

export { expect };

export const test = base.extend({
  harnessUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const { url, close } = await serveHarness();
      await use(url);
      close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  async page({ page, harnessUrl }, use) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(harnessUrl);
    await use(page);
    expect(errors).toEqual([]);
  },

  /** Opens a source, or the first of several files by name. */
  async open({ page }, use, { outputDir }) {
    await use((deck, options) => {
      const files = typeof deck === 'string' ? { 'deck.pp': deck } : deck;
      mkdirSync(outputDir, { recursive: true });
      for (const [name, content] of Object.entries(files)) writeFileSync(`${outputDir}/${name}`, content);
      return openDeck(page, `${outputDir}/${Object.keys(files)[0]}`, options);
    });
  },
});

export const show = (page, chapter, showing) =>
  page.evaluate((what) => window.harness.show(...what), [chapter, showing]);
