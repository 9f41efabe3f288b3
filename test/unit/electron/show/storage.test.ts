import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { openDeckRecord } from '../../../../electron/show/storage/deck-record.js';
import { openSettings } from '../../../../electron/show/storage/settings.js';
import { scratchFolder } from '../../scratch.js';

const stored = (folder: string) => JSON.parse(readFileSync(`${folder}/settings.json`, 'utf8'));

describe('files of format 1, which every later release must open', () => {
  const open = () => {
    const { folder } = scratchFolder();
    cpSync('test/fixtures/stored/format-1', folder, { recursive: true });
    return folder;
  };

  it('include settings', () => {
    expect(openSettings(open(), expect.unreachable).value).toMatchObject({
      keys: { black: ['x'], next: ['n', 'Space'] },
      editor: ['code', '--goto', '{file}:{line}'],
      remoteHost: '127.0.0.1',
      console: { notesSize: 30, notesFirst: true, followEdits: true, panes: { contents: 25 } },
      swappedScreens: ['1280x800, 1920x1080'],
      recent: [{ file: '/talks/tea.pp', title: 'Why tea?', notesStreams: ['cues'] }],
    });
  });

  it('include the place and times of a deck', () => {
    expect(openDeckRecord(open(), ['/talks/tea.pp'], expect.unreachable).value).toMatchObject({
      allowRemote: true,
      streams: [['aside', 'speaker']],
      run: {
        chapter: { chapter: 2, title: 'Water' },
        page: 2,
        step: 1,
        timer: 'running',
        elapsed: 61_000,
        spent: [{ milliseconds: 61_000 }],
      },
    });
  });
});

describe('settings', () => {
  it('keep what the user edits meanwhile, and fields of others', async () => {
    const { folder, write } = scratchFolder();
    const settings = openSettings(folder, expect.unreachable);
    write('settings.json', '\ufeff{"keys": {"black": ["x"]},\r\n"future": 1}');
    settings.update({ swappedScreens: ['a'] });
    settings.update({ remoteHost: 'b' });
    await settings.saved();
    expect(stored(folder)).toMatchObject({
      version: 1,
      keys: { black: ['x'] },
      future: 1,
      swappedScreens: ['a'],
      remoteHost: 'b',
    });
  });

  it.each([
    ['{"keys": ', /JSON/],
    ['{"console": {"notesSize": "big"}}', /console.notesSize/],
    ['\0\0\0\0\0', /damaged/],
  ])('set %j aside', (content, cause) => {
    const { folder, write } = scratchFolder();
    const warn = vi.fn();
    write('settings.json', content);
    expect(openSettings(folder, warn).value.console).toEqual({});
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(cause));
    expect(
      readdirSync(folder).map((name) => [name.replace(/\d+$/, ''), readFileSync(`${folder}/${name}`, 'utf8')]),
    ).toEqual([['settings.json.damaged-', content]]);
  });

  it("leave a later release's file alone", async () => {
    const { folder, write } = scratchFolder();
    const warn = vi.fn();
    write('settings.json', '{"version": 99, "keys": 7}');
    const settings = openSettings(folder, warn);
    settings.update({ remoteHost: 'a' });
    await settings.saved();
    expect(stored(folder)).toEqual({ version: 99, keys: 7 });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('later Lectern'));
  });
});
