import { expect, it } from 'vitest';
import { editorCommand } from '../../../../electron/system/editor.js';

const at = { file: '/talks/a $(b); {line}.pp', line: 7 };

it('keeps a file name one argument, whatever it holds', () => {
  expect(editorCommand(at, undefined, { VISUAL: 'code --wait' })).toEqual(['code', '--wait', '--goto', `${at.file}:7`]);
  expect(editorCommand(at, undefined, { EDITOR: 'vi' })).toEqual(['vi', '+7', at.file]);
  expect(editorCommand(at, ['ed', '-l{line}', '{file}'], { EDITOR: 'vi' })).toEqual(['ed', '-l7', at.file]);
});

it('says what to set when there is no editor', () => expect(() => editorCommand(at, undefined, {})).toThrow(/VISUAL/));
