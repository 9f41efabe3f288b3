// Perl reads files as bytes, while a deck's text is characters. Old decks put the one into the other as it is.

/** A character in UTF-8, with each byte taken for a character. */
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Decodes the UTF-8 that Perl has read from files, and only that: "ß»" in a deck looks like UTF-8 too. */
export class ServedCharacters {
  private readonly sequences = new Set<string>();
  /** A character may lie across two reads. */
  private tail = '';

  note(bytes: Uint8Array): void {
    const text = this.tail + Buffer.from(bytes).toString('latin1');
    for (const [sequence] of text.matchAll(SEQUENCE)) this.sequences.add(sequence);
    this.tail = text.slice(-3);
  }

  decodeIn(text: string): string {
    if (this.sequences.size === 0) return text;
    return text.replace(SEQUENCE, (bytes) =>
      this.sequences.has(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes,
    );
  }
}
