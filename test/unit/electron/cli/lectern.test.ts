// Runs the built command, away from node_modules and in a path with a space, as an install has it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { configs } from '../../../../build/configs.js';
import { scratch, type Tree } from '../../scratch.js';

const outDir = mkdtempSync(join(tmpdir(), 'lectern bündle '));
beforeAll(() => build({ ...configs.node, build: { ...configs.node.build, outDir, emptyOutDir: false } }), 120_000);
afterAll(() => rmSync(outDir, { recursive: true }));

function start(tree: Tree, line: string) {
  const at = scratch(tree);
  const env = { HOME: at('home'), USERPROFILE: at('home') };
  return spawn(process.execPath, [join(outDir, 'lectern.cjs'), ...line.split(' ')], { cwd: at(), env });
}

async function lectern(tree: Tree, line: string, input = '') {
  const child = start(tree, line);
  child.stdin.end(input);
  const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { out, err, code };
}

const DECKS = {
  'clean.pp': '=One\n\n==Two\n\n=Three',
  'warning.pp': '=One\n\n\\IMAG<x>',
  'error.pp': '=One\n\n\\INCLUDE{type=pp file="absent.pp"}',
  'long.pp': '=Chapter\n\nSome text.\n\n'.repeat(5000),
};

test('check tells by its exit code', async () => {
  expect(await lectern(DECKS, 'check clean.pp')).toEqual({ out: '', err: '', code: 0 });
  expect(await lectern(DECKS, 'check warning.pp')).toMatchObject({
    out: expect.stringMatching(/^warning.pp:3:1: warning: /),
    code: 0,
  });
  expect(await lectern(DECKS, 'check warning.pp --strict')).toMatchObject({ code: 1 });
  expect(await lectern(DECKS, 'check warning.pp -nowarn')).toMatchObject({ out: '', code: 0 });
  expect(await lectern(DECKS, 'check error.pp -quiet')).toMatchObject({
    out: expect.stringMatching(/^error.pp:3:1: error: /),
    code: 1,
  });
  expect(await lectern(DECKS, 'check clean.pp --strcit')).toEqual({
    out: '',
    err: expect.stringContaining('--strict?'),
    code: 2,
  });
});

test('check --json goes on past a source that cannot be read', async () => {
  const { out, code } = await lectern(DECKS, 'check --json absent.pp warning.pp');
  expect(code).toBe(1);
  expect(JSON.parse(out)).toMatchObject([
    { file: expect.stringContaining('absent.pp'), severity: 'error' },
    { file: expect.stringContaining('warning.pp'), line: 3, column: 1, severity: 'warning', sourceLine: '\\IMAG<x>' },
  ]);
});

test('toc prints the tree of several sources, without their control characters', async () => {
  const { out } = await lectern(DECKS, 'toc clean.pp -', '=Piped\x9b2J');
  expect(out).toBe('1  One\n2    Two\n3  Three\n4  Piped\ufffd2J\n');
  const json = await lectern(DECKS, 'toc clean.pp --json --sections Three');
  expect(JSON.parse(json.out)).toEqual([{ chapter: 1, level: 1, title: 'Three' }]);
});

test('stream runs Perl, and keeps what it prints out of the tokens', async () => {
  const { out, err, code } = await lectern(
    {},
    'stream - -set a',
    '=T\n\n\\EMBED{lang=perl}print "noise"; 41 + flagSet("a")\\END_EMBED',
  );
  expect(
    out
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toContainEqual(expect.objectContaining({ text: '42' }));
  expect({ err, code }).toEqual({ err: expect.stringContaining('noise'), code: 0 });
});

test('stream succeeds whenever there is something to present', async () => {
  expect(await lectern(DECKS, 'stream error.pp')).toMatchObject({
    err: expect.stringContaining('error.pp:3:1'),
    code: 0,
  });
  expect(await lectern(DECKS, 'stream absent.pp')).toMatchObject({ out: '', code: 1 });
});

test('long output is complete, and ends quietly when its reader leaves', async () => {
  expect((await lectern(DECKS, 'stream long.pp')).out.match(/"HEADLINE"/g)).toHaveLength(10_000);
  const child = start(DECKS, 'stream long.pp');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});

test('-trace tells the paragraphs', async () => {
  expect((await lectern(DECKS, 'toc -trace clean.pp')).err).toContain('trace: HEADLINE at clean.pp:3:1');
});

test("a stranger's .lectern opens no way out of the deck's folder", async () => {
  const tree = {
    'secret/s.pp': 'SECRET',
    '.lectern': '-includelib secret --allow-read secret',
    'talk/deck.pp': '\\INCLUDE{type=pp file="s.pp"}',
  };
  const { out, err } = await lectern(tree, 'stream talk/deck.pp');
  expect(out).not.toContain('SECRET');
  expect(err).toContain('--allow-read is ignored');
  expect((await lectern(tree, 'stream talk/deck.pp -includelib secret')).out).toContain('SECRET');
});

test('help fits a screen, and that of a command has its options', async () => {
  const { out, code } = await lectern({}, '--help');
  expect(out.split('\n').length).toBeLessThan(36);
  expect({ out, code }).toEqual({ out: expect.stringContaining('lectern talk.pp'), code: 0 });
  expect((await lectern({}, 'check --help')).out).toContain('--strict');
});

test.each(['toc', 'stream'])('%s fails if there is nothing to present', async (command) => {
  expect(await lectern({ 't.pp': '// Only a comment.' }, `${command} t.pp`)).toMatchObject({
    code: 1,
    err: expect.stringContaining('nothing to show'),
  });
});

test('toc and --sections read an entity in a title as its letter', async () => {
  expect(await lectern({ 't.pp': '=Brot\n\n=K\\E<auml>se' }, 'toc t.pp --sections Käse')).toEqual({
    out: '1  Käse\n',
    err: '',
    code: 0,
  });
});
