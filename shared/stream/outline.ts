import { isHeadline, type Token } from './tokens.js';

export interface Chapter {
  /** From 1. */
  readonly number: number;
  readonly level: number;
  readonly title: string;
  readonly parent?: Chapter;
}

/** The chapters of a stream, each with the one that it lies in. */
export function outlineOf(tokens: readonly Token[]): Chapter[] {
  const chapters: Chapter[] = [];
  for (const token of tokens) {
    if (!isHeadline(token)) continue;
    const { level, title } = token;
    let parent = chapters.at(-1);
    while (parent && parent.level >= level) parent = parent.parent;
    chapters.push({ number: chapters.length + 1, level, title: title.replace(/\s+/g, ' ').trim(), parent });
  }
  return chapters;
}

/** A chapter and those that it lies in, outermost first. */
export const pathOf = (chapter: Chapter | undefined): Chapter[] =>
  chapter ? [...pathOf(chapter.parent), chapter] : [];
