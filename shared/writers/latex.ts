import { ArticlePrinter } from './latex/article.js';
import { BeamerPrinter } from './latex/beamer.js';
import type { LatexOptions } from './latex/document.js';
import { Job } from './common/context.js';
import type { Writer } from './writer.js';

export const writeLatex: Writer<LatexOptions> = (deck, options) =>
  new (options.documentClass === 'beamer' ? BeamerPrinter : ArticlePrinter)(new Job(deck, options), options).print();
