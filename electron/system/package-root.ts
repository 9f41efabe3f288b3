import { join } from 'node:path';

/** Holds package.json, dist/ and examples/. Both this file and its bundle lie two folders below it. */
export const PACKAGE_ROOT: string = join(__dirname, '..', '..');
