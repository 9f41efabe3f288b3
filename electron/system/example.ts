import { join } from 'node:path';
import { PACKAGE_ROOT } from './package-root.js';

/** The talk that teaches Lectern. A packaged app keeps it beside its archive, where other programs can open it. */
export const TOUR: string = join(PACKAGE_ROOT.replace(/\.asar$/, '.asar.unpacked'), 'examples', 'tour.pp');
