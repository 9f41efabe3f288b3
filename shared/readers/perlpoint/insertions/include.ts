// `\INCLUDE{file=… type=…}`.
import { FatalError, messageOf } from '../../../diagnostics.js';
import { LIMITS } from '../../../limits.js';
import type { TagOptions } from '../../../stream/tokens.js';
import { decodeSource } from '../../../text/decode.js';
import { baseName, extensionOf } from '../../../text/paths.js';
import { asTokens } from '../inline/content.js';
import type { Place } from '../input/frame.js';
import { assign } from '../paragraphs/control.js';
import type { Parser } from '../parser.js';
import type { Session } from '../session.js';
import { importSource } from './import.js';
import { asFileText, insertGenerated, insertSource } from './insert.js';
import { addEmbed, importFormat, isImport, isWanted, languageOf } from './languages.js';

interface Inclusion {
  readonly place: Place;
  readonly options: TagOptions;
  readonly file: string;
  readonly text: string;
}

function headlineBaseOf({ level }: Session, { headlinebase = '0' }: TagOptions): number {
  if (/^current/i.test(headlinebase)) return level;
  return /^base/i.test(headlinebase) ? Math.max(level - 1, 0) : Number(headlinebase);
}

/** Returns what gives the variables named in `localize` their present values back. */
function localizer(parser: Parser, { options: { localize = '' }, place }: Inclusion): () => void {
  const { variables } = parser.session;
  const all = localize.trim() === '__ALL__';
  const names = all ? variables.names() : localize.split(',').map((name) => name.trim());
  const saved = new Map(names.map((name) => [name, variables.get(name)]));
  parser.session.spend(saved.size);
  return () => {
    for (const name of new Set(all ? [...names, ...variables.names()] : names)) {
      if (variables.get(name) !== saved.get(name)) assign(parser, name, saved.get(name) ?? '', place.at);
    }
  };
}

function includePerlPoint(parser: Parser, inclusion: Inclusion): void {
  const { session, scopes, scope } = parser;
  const { place, options, file, text } = inclusion;
  if (options.smart && options.smart !== '0' && session.sources.has(file)) return;
  const chain = place.frame.lineage().flatMap(({ origin }) => (origin.isFile ? origin.file : []));
  if (chain.includes(file)) {
    const cycle = [file, ...chain.slice(0, chain.indexOf(file) + 1)].reverse().map(baseName).join(' → ');
    return session.error(place, `${baseName(file)} includes itself: ${cycle}`, 'Remove one of these includes.');
  }
  if (chain.length > LIMITS.includeDepth) {
    return session.error(place, `includes are nested more than ${LIMITS.includeDepth} deep`);
  }

  // If the tag starts a paragraph, the file's own first line tells the kind of that paragraph.
  if (scope.kind === 'paragraph' && scope.type === 'text' && scope.content.isEmpty) {
    scopes.pop();
    parser.flow.separate();
  }
  const { level } = session;
  const restoreVariables = localizer(parser, inclusion);
  session.sources.add(file);
  session.variables.set('_SOURCE_LEVEL', String(chain.length + 1));
  insertSource(parser, place, asFileText(text), {
    file,
    isFile: true,
    headlineBase: headlineBaseOf(session, options),
    generatedAt: options.ifilter === undefined ? undefined : place.at,
    step: { what: `the include of ${baseName(file)}`, at: place.at },
    onEnd() {
      session.level = level;
      session.variables.set('_SOURCE_LEVEL', String(chain.length));
      restoreVariables();
    },
  });
}

function includeExample({ content, session }: Parser, { place: { at }, options, file, text }: Inclusion): void {
  const indent = ' '.repeat(Number(options.indent ?? 0));
  const lines = text.trimEnd().split('\n');
  session.spend(text.length + indent.length * lines.length);
  const code = asTokens(lines.map((line) => line && indent + line).join('\n'));
  const isParsed = options.type?.toLowerCase() === 'parsedexample';
  const language = (options.lang ?? extensionOf(file)).toLowerCase() || undefined;
  if (isParsed) content.enclose({ directive: 'BLOCK', phase: 'start', at }, code);
  else content.enclose({ directive: 'VERBATIM', phase: 'start', language, at }, code);
}

async function deliver(parser: Parser, type: string, inclusion: Inclusion): Promise<void> {
  const { place, file, text } = inclusion;
  if (type === 'pp') return includePerlPoint(parser, inclusion);
  if (type === 'example' || type === 'parsedexample') return includeExample(parser, inclusion);
  parser.session.spend(text.length);
  if (type !== 'perl') return addEmbed(parser, place, { lang: type }, asTokens(text));
  const result = await parser.session.perl?.text(text, place, { file, line: 1 });
  if (result) insertGenerated(parser, place, 'Perl', result);
}

export async function include(parser: Parser, place: Place, options: TagOptions): Promise<void> {
  const { session } = parser;
  const { files, formatNamed } = session.context;
  const { file: name, ifilter, import: imported = '' } = options;
  const type = languageOf(options, options.type);
  const needsPerl = type === 'perl' || ifilter !== undefined;
  if (name === undefined || !isWanted(session, place, type) || (needsPerl && !session.perl)) return;

  const refuse = (error: unknown): undefined => {
    const hint = error instanceof FatalError ? error.diagnostic.hint : 'A path starts at the file that names it.';
    session.error(place, `"${name}" cannot be included: ${messageOf(error)}`, hint);
  };
  const source = await files.include(name, place.frame.origin.file).catch(refuse);
  if (!source) return;
  const { file } = source;

  if (isImport(options)) {
    const format = importFormat(session, place, /\D/.test(imported) ? imported : extensionOf(file));
    if (!format) return;
    if (format !== 'perlpoint')
      return importSource(parser, place, { ...source, format }, headlineBaseOf(session, options));
  } else if (!options.type && !needsPerl && (formatNamed(extensionOf(file)) ?? 'perlpoint') !== 'perlpoint') {
    const hint = 'Add import=1 to read it in its own format, or type=pp if it is PerlPoint.';
    session.warnOfNotes(place, `${baseName(file)} is read as PerlPoint, so any notes in it are shown`, hint);
  }
  let text: string | undefined;
  try {
    text = decodeSource(source);
  } catch (error) {
    return refuse(error);
  }
  if (ifilter !== undefined) text = await session.perl?.filterInput(ifilter, text, type, file, place);
  if (text !== undefined) await deliver(parser, type, { place, options, file, text });
}
