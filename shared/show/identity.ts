// Recognises a chapter after the deck was edited: moved, renamed, rewritten, or with others added around it.
import { fingerprint } from '../text/fingerprint.js';
import type { Stream } from '../stream/stream.js';
import type { Token } from '../stream/tokens.js';

export interface Identity {
  readonly chapter: number;
  readonly title: string;
  /** Whether no other chapter had this title. */
  readonly unique: boolean;
  /** Fingerprints of its content, which is empty if it has none, and of its two neighbours. */
  readonly body: string;
  readonly before: string;
  readonly after: string;
}

function spelling(token: Token): string {
  if (token.directive === 'SIMPLE') return token.text;
  if (token.phase === 'complete' || token.directive === 'DOCUMENT') return '';
  return token.directive === 'TAG' ? `\\${token.name}${Object.values(token.options).join()}` : '\n';
}

export function identitiesOf({ tokens, headlines }: Stream): Identity[] {
  const titleCounts = new Map<string, number>();
  const chapters = headlines.map((start, i) => {
    const own = tokens.slice(start, headlines[i + 1]);
    const title = own[0] && 'title' in own[0] ? own[0].title : '';
    const bodyStart = own.findIndex(({ directive, phase }) => directive === 'HEADLINE' && phase === 'complete');
    const text = own.slice(bodyStart).map(spelling).join('');
    titleCounts.set(title, (titleCounts.get(title) ?? 0) + 1);
    return { title, body: text && fingerprint(text) };
  });
  const whole = chapters.map(({ title, body }) => fingerprint(title) + body);
  return chapters.map(({ title, body }, i) => ({
    chapter: i + 1,
    title,
    unique: titleCounts.get(title) === 1,
    body,
    before: whole[i - 1] ?? 'start',
    after: whole[i + 1] ?? 'end',
  }));
}

// Both neighbours outweigh a title, so a chapter rewritten in place is not taken for another. One does not.
const WEIGHTS = { uniqueTitle: 3, sharedTitle: 1, body: 3, neighbour: 2 };

const likeness = (old: Identity, other: Identity): number =>
  (old.title !== other.title ? 0 : old.unique ? WEIGHTS.uniqueTitle : WEIGHTS.sharedTitle) +
  (old.body !== '' && old.body === other.body ? WEIGHTS.body : 0) +
  (old.before === other.before ? WEIGHTS.neighbour : 0) +
  (old.after === other.after ? WEIGHTS.neighbour : 0);

/** The number that a chapter has now. If it is gone, that of the one which took its place, and `found` is false. */
export function locate(old: Identity, identities: readonly Identity[]): { chapter: number; found: boolean } {
  const unmoved = identities[old.chapter - 1];
  if (unmoved && likeness(old, unmoved) === likeness(old, old)) return { chapter: old.chapter, found: true };
  let best = { chapter: 1, score: -1, distance: 0 };
  for (const other of identities) {
    const score = likeness(old, other);
    const distance = Math.abs(other.chapter - old.chapter);
    if (score > best.score || (score === best.score && distance < best.distance)) {
      best = { chapter: other.chapter, score, distance };
    }
  }
  return { chapter: best.chapter, found: best.score > WEIGHTS.neighbour };
}

/** The first chapter that is new or differs, if any. */
export function firstEdited(before: readonly Identity[], after: readonly Identity[]): number | undefined {
  const spell = ({ title, body }: Identity): string => `${body} ${title}`;
  const known = new Set(before.map(spell));
  return after.find((identity) => !known.has(spell(identity)))?.chapter;
}
