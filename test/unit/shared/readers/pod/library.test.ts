import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Backend, readPod } from '../../../../../shared/index.js';
import { variablesIn } from './outline.js';

const pod = (...paragraphs: string[]) => readPod({ file: 'anything.txt', content: paragraphs.join('\n\n') });

describe('titles', () => {
  it('come from NAME and AUTHORS', async () => {
    const manual = await pod('=head1 NAME', 'Tea::Pot -- brews B<tea>', '=head1 AUTHORS', 'The Lectern project');
    expect(manual).toMatchObject({
      title: 'Tea::Pot -- brews tea',
      shortTitle: 'Tea::Pot',
      author: 'The Lectern project',
    });
    expect(variablesIn(manual.stream.tokens)).toMatchObject({ docTitle: 'Tea::Pot', docSubtitle: 'brews tea' });
    expect(variablesIn(manual.stream.tokens)).not.toHaveProperty('slideCover');
  });

  it.each([
    [['=head1 NAME', 'Tea, and how to brew it'], 'Tea, and how to brew it'],
    [['=head1 NOM (NAME)', 'Thé'], 'Thé'],
    [['=head1 All about tea', 'text'], 'All about tea'],
    [['=head1 SYNOPSIS', 'text'], ''],
    [['=head1 NAME', 'long '.repeat(30)], ''],
  ])('of %j', async (paragraphs, title) => {
    expect(await pod(...paragraphs)).toMatchObject({ title, shortTitle: title, author: '' });
  });

  it('of a talk are on its own first slide', async () => {
    expect(variablesIn((await pod('=head1 All about tea')).stream.tokens)).toMatchObject({ slideCover: '0' });
  });
});

describe('access', () => {
  const paragraphs = ['=head1 One', 'first', '=head1 Two', 'second'];

  it('by events', async () => {
    const texts: string[] = [];
    new Backend({ print: (text) => texts.push(text) }).run((await pod(...paragraphs)).stream);
    expect(texts).toEqual(['One', 'first', 'Two', 'second']);
  });

  it('by pulling', async () => {
    const texts: string[] = [];
    const backend = new Backend({ print: (text) => texts.push(text) });
    backend.bind((await pod(...paragraphs)).stream);
    backend.move2chapter(2);
    while (texts.length === 0 && backend.next());
    expect(texts).toEqual(['Two']);
  });
});

it('reads the example talk without a complaint', async () => {
  const file = 'examples/regexes.pod';
  const { stream, diagnostics } = await readPod({ file, content: readFileSync(file) });
  expect(diagnostics).toEqual([]);
  expect(stream.headlines).toHaveLength(8);
  expect(stream.docstreams).toEqual(['notes']);
});
