import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { manifestOf } from '../../../../electron/export/manifest.js';
import { saveExport } from '../../../../electron/export/save.js';
import { scratch } from '../../scratch.js';

const filesNamed = (...names: string[]) => new Map(names.map((name) => [name, 'text']));
const site = (...names: string[]) => ({ files: filesNamed(...names), manifest: '.site' });
const namesIn = (folder: string) => readdirSync(folder, { recursive: true }).sort();

test('an export removes what the last one of its format wrote, and nothing else', async () => {
  const at = scratch({ 'out/mine': 'text', 'out/shared/mine': 'text' });
  await saveExport(at('out'), { files: filesNamed('picture'), manifest: '.png' }, []);
  await saveExport(at('out'), site('index', 'notes', 'deep/down/notes', 'shared/notes'), []);
  await saveExport(at('out'), site('index'), []);
  expect(namesIn(at('out'))).toEqual(['.png', '.site', 'index', 'mine', 'picture', 'shared', 'shared/mine']);
});

test('a file that was changed stays with a warning, and so does one that the deck now uses, without', async () => {
  const at = scratch();
  await saveExport(at('out'), site('changed', 'used'), []);
  writeFileSync(at('out/changed'), 'my text');
  const report = vi.fn();
  await saveExport(at('out'), site(), [at('out/used')], report);
  expect(namesIn(at('out'))).toEqual(['.site', 'changed', 'used']);
  expect(report.mock.calls).toMatchObject([[{ severity: 'warning', at: { file: at('out/changed') } }]]);
});

test.each(['../beside', 'link', 'up/beside', '.git/HEAD'])('a manifest cannot have %s removed', async (name) => {
  const at = scratch({
    beside: 'text',
    'out/.git/HEAD': 'text',
    'out/link': { link: 'beside' },
    'out/up': { link: '' },
    'out/.site': manifestOf(filesNamed(name)),
  });
  await saveExport(at('out'), site('index'), []);
  expect(existsSync(at(`out/${name}`))).toBe(true);
});

test.each(['', '{"files": ["old"]}'])('a damaged manifest, "%s", removes nothing', async (manifest) => {
  const at = scratch({ 'out/.site': manifest, 'out/old': 'text' });
  await saveExport(at('out'), site('index'), []);
  expect(namesIn(at('out'))).toEqual(['.site', 'index', 'old']);
});
