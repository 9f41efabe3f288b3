// reveal-md and reveal.js: `Note:` opens the notes, `----` goes down a level, and comments carry attributes.
import type { Dialect } from './dialect.js';
import { revealDialect } from './reveal-family.js';
import { REVEAL_SIGNS } from './reveal-signs.js';

export const reveal: Dialect = revealDialect({ name: 'reveal', syntax: {}, signs: REVEAL_SIGNS });
