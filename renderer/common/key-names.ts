const SPELLINGS: Readonly<Partial<Record<string, string>>> = {
  Mod: navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
};

/** A chord as it is printed on the keys. */
export const spelled = (chord: string): string =>
  chord
    .split(/\+(?=.)/)
    .map((key) => SPELLINGS[key] ?? (key.length === 1 ? key.toUpperCase() : key))
    .join(' ');
