// What the name of a `=begin` or `=for` region means.
import { meansNotes } from '../../stream/privacy.js';

export type Target =
  /** Content that counts as if the region were not there. */
  | { readonly kind: 'pod' }
  | { readonly kind: 'notes'; readonly docstream: string }
  | { readonly kind: 'code'; readonly language?: string }
  | { readonly kind: 'embed'; readonly language: string }
  | { readonly kind: 'settings' }
  /** Meant for another tool, or for nobody. */
  | { readonly kind: 'ignored' | 'unknown' };

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const OUTPUT_FORMATS = names('html latex tex man roff nroff troff text markdown rtf docbook math mermaid');
const PLAIN_CODE = names('pre code verbatim output');
const REMARKS = names('comment comments todo private hidden ignore');
// perlpodspec has a formatter skip the regions that it does not know, so languages have to be listed.
const LANGUAGES = names(`ada apache asm assembler awk bash basic c c# c++ clojure cmake cobol coffeescript console cpp
  csharp css d dart diff docker dockerfile elixir elm erlang f# fortran fsharp go golang graphql groovy haskell http ini
  java javascript js json jsx julia kotlin less lisp lua make makefile matlab mysql nginx nim nix objective-c objectivec
  ocaml pascal patch perl perl5 perl6 php pl postgresql postscript powershell prolog protobuf py python r raku rb ruby
  rust scala scheme scss sed sh shell smalltalk sql swift tcl toml ts tsx typescript verilog vhdl vim wasm xml xs xslt
  yaml yml zig zsh`);

function plainTarget(name: string, isPrivate: (docstream: string) => boolean): Target {
  const language = name.toLowerCase();
  if (meansNotes(name)) return { kind: 'notes', docstream: 'notes' };
  if (isPrivate(name)) return { kind: 'notes', docstream: name };
  if (language === 'lectern') return { kind: 'settings' };
  if (language === 'xhtml') return { kind: 'embed', language: 'html' };
  if (OUTPUT_FORMATS.has(language)) return { kind: 'embed', language };
  if (LANGUAGES.has(language)) return { kind: 'code', language };
  if (PLAIN_CODE.has(language)) return { kind: 'code' };
  return { kind: REMARKS.has(language) ? 'ignored' : 'unknown' };
}

/** A colon before the name says that the content is POD. `!` negates, and commas separate names, as in Pod::Simple. */
export function targetNamed(written: string, isPrivate: (docstream: string) => boolean): Target {
  const marks = /^[:!]*/.exec(written)?.[0] ?? '';
  const targets = written
    .slice(marks.length)
    .split(',')
    .map((name) => plainTarget(name, isPrivate));
  const forLectern = targets.some((it) => it.kind === 'settings' || (it.kind === 'embed' && it.language === 'html'));
  if (marks.includes('!')) return { kind: marks.includes(':') && !forLectern ? 'pod' : 'ignored' };
  const notes = targets.find(({ kind }) => kind === 'notes');
  if (notes) return notes;
  if (marks !== '') return { kind: forLectern ? 'pod' : 'ignored' };
  return targets.find(({ kind }) => kind !== 'unknown') ?? { kind: 'unknown' };
}
