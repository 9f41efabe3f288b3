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

export class Media {
  private readonly uses: Use[] = [];

  constructor(private readonly session: Session) {}

  /** The options of a tag that shows this file. Their `src` is final after `settle`. */
  options(name: string, at: Position, isPublic: boolean): Record<string, string> {
    if (isUrl(name) && !name.startsWith('file://')) return { src: name.replace(/^\/\//, 'https://') };
    checkSize(this.uses.length + 1, 'images and media', at);
    // A backslash may separate folders, or escape what follows it.
    const unescaped = name.replace(/\\([^a-z\d.\u0080-\uffff])/gi, '$1');
    const paths = [...new Set([unescaped, name])].flatMap((spelling) => this.paths(spelling, at));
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

  /** The tools serve a deck's folder as a web site, so `/a.png` is below that folder before it is on the disk. */
  private paths(name: string, at: Position): string[] {
    const path = percentDecoded(name.replace(/^file:\/\/(?:\/(?=[a-z]:))?/i, '').replace(/[?#].*/, ''));
    const served = this.session.roots.map((root) => beside(this.session.file, root + path.replace(/^\.?\//, '')));
    const literal = beside(at.file, path);
    const isFromRoot = name.startsWith('/') && this.session.roots.length > 1;
    return [...new Set(isFromRoot ? [...served, literal] : [literal, ...served, beside(at.file, name)])];
  }
}
