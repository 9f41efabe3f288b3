import { WriterContext } from './common/context.js';
import { ArticlePrinter } from './latex/article.js';
import { BeamerPrinter } from './latex/beamer.js';
import type { LatexOptions } from './latex/document.js';
import type { Writer } from './writer.js';

export const writeLatex: Writer<LatexOptions> = (deck, options) => {
  const context = new WriterContext(deck, options, ['latex', 'tex']);
  return (options.documentClass === 'beamer' ? new BeamerPrinter(context) : new ArticlePrinter(context)).print();
};
