// Places in a text that tell where damage must end. They are patterns for `Frame.find`.

/** The line end before an empty line. */
export const PARAGRAPH_END = /\n[^\S\n]*(?:\n|$)/g;

/** The line end before a line that can only be meant as the entry point of a docstream. */
export const STREAM_ENTRY =
  /\n(?:[^\S\n]*\n)?(?:~|[～〜](?=[Nn]ote)) ?\p{QMark}?\p{L}[\p{L}\p{QMark}\d _-]*(?::|\n|$)/gu;

/** The line end before a headline or an entry point. */
export const SECTION_START = new RegExp(String.raw`\n[^\S\n]*\n[=~]|${STREAM_ENTRY.source}`, 'gu');

export const isBlank = (line: string): boolean => line.trimStart() === '';
