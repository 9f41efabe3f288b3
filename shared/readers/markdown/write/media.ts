// Where the images and media of a deck are. Files are looked for once all tokens are written.
import type { Position } from '../../../stream/tokens.js';
import { beside, isUrl, percentDecoded } from '../../../text/paths.js';
import type { Session } from '../session.js';
import { checkSize } from '../syntax/size.js';

interface Use {
  readonly options: { src: string };
  readonly name: string;
  readonly paths: readonly string[];
  readonly at: Position;
  readonly isPublic: boolean;
}

const isRemote = (name: string): boolean => isUrl(name) && !name.startsWith('file://');
const withScheme = (url: string): string => url.replace(/^\/\//, 'https://');

/** The tools serve a deck's folder as a web site, so `/a.png` is below that folder before it is on the disk. */
function pathsOfSpelling(name: string, from: string, { roots, file, otherPlaces }: Session): string[] {
  const path = percentDecoded(name.replace(/^file:\/\/(?:\/(?=[a-z]:))?/i, '').replace(/[?#].*/, ''));
  const served = roots.map((root) => beside(file, root + path.replace(/^\.?\//, '')));
  const literal = beside(from, path);
  const isFromRoot = name.startsWith('/') && roots.length > 1;
  return isFromRoot ? [...served, literal] : [literal, ...served, beside(from, name), ...otherPlaces(path)];
}

function pathsFor(name: string, from: string, session: Session): string[] {
  // A backslash may separate folders, or escape what follows it.
  const unescaped = name.replace(/\\([^a-z\d.\u0080-\uffff])/gi, '$1');
  return [...new Set([...new Set([unescaped, name])].flatMap((each) => pathsOfSpelling(each, from, session)))];
}

/** The URL or the path of a file that `from` names, at once. Nothing if there is no such file. */
export const locateMedium = (name: string, from: string, session: Session): string | undefined =>
  isRemote(name) ? withScheme(name) : session.context.files.firstOf?.(pathsFor(name, from, session));

export class Media {
  private readonly uses: Use[] = [];

  constructor(private readonly session: Session) {}

  /** The options of a tag that shows this file. Their `src` is final after `settle`. */
  options(name: string, at: Position, isPublic: boolean): Record<string, string> {
    if (isRemote(name)) return { src: withScheme(name) };
    checkSize(this.uses.length + 1, 'images and media', at);
    const paths = pathsFor(name, at.file, this.session);
    const options = { src: paths[0] ?? name };
    this.uses.push({ options, name, paths, at, isPublic });
    return options;
  }

  async settle(): Promise<void> {
    const { files } = this.session.context;
    const paths = [...new Set(this.uses.flatMap((use) => use.paths))];
    const answers = await Promise.all(paths.map((path) => files.exists(path)));
    const existing = new Set(paths.filter((_, i) => answers[i]));
    for (const { options, name, paths, at, isPublic } of this.uses) {
      const found = paths.find((path) => existing.has(path));
      if (found) options.src = found;
      else if (isPublic) this.session.warn(`there is no image or medium "${name}"`, at);
    }
  }
}
