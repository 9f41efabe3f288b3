import { ArticlePrinter } from './latex/article.js';
import { BeamerPrinter } from './latex/beamer.js';
import type { LatexOptions } from './latex/document.js';
import { WriterContext } from './common/context.js';
import type { Writer } from './writer.js';

export const writeLatex: Writer<LatexOptions> = (deck, options) =>
  new (options.documentClass === 'beamer' ? BeamerPrinter : ArticlePrinter)(
    new WriterContext(deck, options),
    options,
  ).print();
