// From source to stream, with no window.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Scratch } from '../e2e/support/scratch.js';
import { longChapter, SHAPES, talk } from './decks.js';
import type { Figures } from './figures.js';

type Job = [reader: string, name: string, size: number, extension: string, source: string];

function readAll(figures: Figures, runs: number, jobs: Job[]) {
  const scratch = new Scratch();
  try {
    const words = jobs.flatMap(([reader, , , extension, source], n) => [reader, scratch.write(n + extension, source)]);
    const script = ['--expose-gc', join(import.meta.dirname, 'read-decks.js'), String(runs)];
    const results = JSON.parse(execFileSync(process.execPath, [...script, ...words], { encoding: 'utf8' }));
    for (const [n, [reader, name, size]] of jobs.entries()) {
      figures.add([reader, `reading ${name}`, size], ...results[n].times);
      figures.add([reader, `memory of ${name}`, size], results[n].megabytes);
    }
  } finally {
    scratch.remove();
  }
}

export function readTalks(figures: Figures, runs: number, size: number) {
  readAll(figures, runs, [
    ['Lectern', 'PerlPoint', size, '.pp', talk('perlpoint', size)],
    ['Lectern', 'Markdown', size, '.md', talk('marp', size)],
    ['markdown-it', 'Markdown', size, '.md', talk('marp', size)],
  ]);
}

export function readLongChapters(figures: Figures, runs: number, sizes: number[]) {
  for (const shape of SHAPES) {
    const job = (size: number): Job => ['Lectern', `a long ${shape}`, size, '.pp', longChapter('Long', shape, size)];
    readAll(figures, runs, sizes.map(job));
  }
}
