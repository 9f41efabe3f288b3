// Finds chapters by their titles, index entries, text and notes.
import { decodeHTML } from 'entities/decode';
import type { Content } from '../deck/content.js';
import { blocksIn, findAll, plainText } from '../deck/walk.js';
import type { Publication } from '../publish/publication.js';

/** Best first. */
const FIELDS = ['title', 'index', 'text', 'notes'] as const;
type Field = (typeof FIELDS)[number];

export interface SearchHit {
  readonly chapter: number;
  readonly field: Field;
  /** The match with a little of the text on either side. */
  readonly excerpt: readonly [before: string, match: string, after: string];
}

type Texts = Record<Field, string>;

const MOST_HITS = 50;

/** Drops case and accents, and keeps every offset. */
const folded = (text: string): string =>
  text.replace(/[\u00c0-\u1eff]/g, (letter) => letter.normalize('NFD').charAt(0)).toLowerCase();

function wordsIn(contents: readonly Content[]): string {
  const embedded = findAll(contents, 'embed').map(({ language, code }) =>
    language === 'html' ? decodeHTML(code.replace(/<[^<>]*>/g, ' ')) : code,
  );
  return [plainText(contents), ...embedded].join(' ');
}

function textsOf(publication: Publication): Texts[] {
  const chapters = publication.headings.map(({ chapter, title, short }): Texts => {
    const published = publication.chapter(chapter);
    return {
      title: short === title ? title : `${title} ${short}`,
      index: '',
      text: wordsIn(blocksIn({ ...published, notes: [] })),
      notes: wordsIn(published.notes.flatMap((docstream) => docstream.blocks)),
    };
  });
  for (const { chapter, terms } of publication.indexMarks()) {
    const texts = chapters[chapter - 1];
    if (texts) texts.index += `${texts.index && '; '}${terms.join(', ')}`;
  }
  return chapters;
}

function excerptOf(text: string, at: number, length: number): SearchHit['excerpt'] {
  const tidy = (part: string): string => part.replace(/\s+/g, ' ');
  const from = Math.max(at - 30, 0);
  const before = tidy(text.slice(from, at)).replace(from > 0 ? /^\S* / : /^ /, from > 0 ? '…' : '');
  return [before, text.slice(at, at + length), tidy(text.slice(at + length, at + length + 120))];
}

/** A hit has every word of the query somewhere in its chapter. */
export function searcher(publication: Publication): (query: string) => SearchHit[] {
  const chapters = textsOf(publication).map((texts) => ({
    texts,
    folded: FIELDS.map((field) => folded(texts[field])),
  }));
  return (query) => {
    const words = folded(query.normalize()).split(/\s+/).filter(Boolean);
    const [first] = words;
    if (first === undefined) return [];
    const hits = chapters.flatMap(({ texts, folded: fields }, i) => {
      const ranks = words.map((word) => fields.findIndex((text) => text.includes(word)));
      if (ranks.includes(-1)) return [];
      const rank = Math.max(...ranks);
      const [word, field] = [words[ranks.indexOf(rank)] ?? first, FIELDS[rank] ?? 'text'];
      const at = fields[rank]?.indexOf(word) ?? 0;
      return { chapter: i + 1, field, rank, excerpt: () => excerptOf(texts[field], at, word.length) };
    });
    return hits
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_HITS)
      .map(({ chapter, field, excerpt }) => ({ chapter, field, excerpt: excerpt() }));
  };
}
