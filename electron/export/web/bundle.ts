// The modules in dist/export. They are CommonJS, so that they run here, and in a page with a few lines of loader.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import type { Drawing } from '../../../shared/export/drawing.js';
import { PACKAGE_ROOT } from '../../system/folders.js';

/** As Vite's manifest lists it. Imports are keys of the manifest. */
interface Chunk {
  readonly file: string;
  readonly name?: string;
  readonly isEntry?: boolean;
  readonly imports?: readonly string[];
  readonly dynamicImports?: readonly string[];
  readonly css?: readonly string[];
}

type Entry = 'player' | 'drawing' | 'diagrams';

const FOLDER = join(PACKAGE_ROOT, 'dist', 'export');

const LOADER = `((modules, entry) => {
  const loaded = {};
  const require = (path) => {
    const name = path.slice(2);
    if (!loaded[name]) modules[name](require, (loaded[name] = { exports: {} }), loaded[name].exports);
    return loaded[name].exports;
  };
  require('./' + entry);
})`;

export const readBundled = (file: string): Buffer => readFileSync(join(FOLDER, file));

export class Bundle {
  private readonly manifest = JSON.parse(String(readBundled('manifest.json'))) as Record<string, Chunk>;
  private readonly modules = new Map<string, { exports: unknown }>();
  readonly drawing = (this.run(this.entry('drawing').file) as { drawing: Drawing }).drawing;

  entry(name: Entry): Chunk {
    const [chunk] = this.chunks((each) => each.isEntry === true && each.name === name);
    if (!chunk) throw new Error(`${FOLDER} is incomplete; run "npm run build"`);
    return chunk;
  }

  chunks(test: (chunk: Chunk) => boolean): Chunk[] {
    return Object.values(this.manifest).filter(test);
  }

  /** The libraries that `drawing` has loaded for the talks so far. A page needs the same for them. */
  libraries(): Chunk[] {
    const own = this.withImports([this.entry('drawing')]);
    return this.chunks((chunk) => this.modules.has(chunk.file) && !own.includes(chunk));
  }

  /** In the order in which they run. `isWanted` chooses among those that are imported later, if at all. */
  withImports(chunks: readonly Chunk[], isWanted?: (chunk: Chunk) => boolean): Chunk[] {
    const [seen, ordered] = [new Set<Chunk>(), new Array<Chunk>()];
    const named = (keys: readonly string[] = []): Chunk[] => keys.flatMap((key) => this.manifest[key] ?? []);
    const add = (chunk: Chunk): void => {
      if (seen.has(chunk)) return;
      seen.add(chunk);
      named(chunk.imports).forEach(add);
      ordered.push(chunk);
      if (isWanted) named(chunk.dynamicImports).filter(isWanted).forEach(add);
    };
    chunks.forEach(add);
    return ordered;
  }

  /** One classic script, which works from a file as well as from a server. */
  script(entry: Entry, others: readonly Chunk[]): string {
    const main = this.entry(entry);
    const modules = this.withImports([main, ...others]).map(
      ({ file }) => `${JSON.stringify(file)}(require, module, exports) {${String(readBundled(file))}\n}`,
    );
    return `${LOADER}({${modules.join(',\n')}}, ${JSON.stringify(main.file)});`;
  }

  styles(entry: Entry): string {
    const files = this.withImports([this.entry(entry), ...this.libraries()]).flatMap(({ css = [] }) => css);
    return [...new Set(files)].map((file) => String(readBundled(file))).join('');
  }

  private run(file: string): unknown {
    const known = this.modules.get(file);
    if (known) return known.exports;
    const module = { exports: {} };
    this.modules.set(file, module);
    const body = compileFunction(String(readBundled(file)), ['require', 'module', 'exports'], { filename: file });
    body((path: string) => this.run(path.slice('./'.length)), module, module.exports);
    return module.exports;
  }
}
