// Gives a spec the stage page, and a folder to write decks to.
import { test as base, expect } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { openDeck, serveStage } from './harness.js';

export { expect };

export const test = base.extend({
  stageUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const { url, close } = await serveStage();
      await use(url);
      close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  async page({ page, stageUrl }, use) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(stageUrl);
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

export const show = (page, chapter, showing) => page.evaluate((what) => window.stage.show(...what), [chapter, showing]);
