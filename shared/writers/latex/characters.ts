// Any text in a form that pdfLaTeX takes.
import { hexCode } from '../../text/characters.js';

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': 'textbackslash',
  '{': 'textbraceleft',
  '}': 'textbraceright',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '`': 'textasciigrave',
  '"': 'textquotedbl',
  "'": 'textquotesingle',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

/** A bracket could open an optional argument, and doubled signs would melt into a dash or a quotation mark. */
export function escapeLatex(text: string, inCode = false): string {
  return text.normalize('NFC').replace(/[\\{}~^`"<>|#$%&_[\]']|[-,](?=[-,]|$)/g, (sign, at: number, whole: string) => {
    if (sign === "'" && !inCode && /\p{L}/u.test(whole[at - 1] ?? '')) return sign;
    if (COMMANDS[sign]) return `\\${COMMANDS[sign]}{}`;
    return '[]'.includes(sign) ? `{${sign}}` : '-,'.includes(sign) ? `${sign}{}` : `\\${sign}`;
  });
}

/** `αalpha βbeta` as pairs of a character and what follows it. */
const pairs = (table: string): [string, string][] =>
  table
    .trim()
    .split(/\s+/)
    .map(([character = '', ...rest]) => [character, rest.join('')]);

const SYMBOLS = pairs(`
  αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho ςvarsigma σsigma
  τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
  ↔leftrightarrow ↕updownarrow ↗nearrow ↘searrow ↙swarrow ↖nwarrow ↦mapsto ↩hookleftarrow ↪hookrightarrow ⇐Leftarrow
  ⇒Rightarrow ⇔Leftrightarrow ⇑Uparrow ⇓Downarrow ⟵longleftarrow ⟶longrightarrow ⟹Longrightarrow ➔rightarrow
  ➜rightarrow ➡rightarrow ∀forall ∂partial ∃exists ∅emptyset ∇nabla ∈in ∉notin ∏prod ∑sum ∓mp ∘circ ∙bullet √surd
  ∝propto ∞infty ∠angle ∣mid ∥parallel ∧wedge ∨vee ∩cap ∪cup ∫int ∴therefore ∼sim ≃simeq ≅cong ≈approx ≠neq ≡equiv
  ≤leq ≥geq ≪ll ≫gg ⊂subset ⊃supset ⊆subseteq ⊇supseteq ⊕oplus ⊗otimes ⊢vdash ⊤top ⊥bot ⋅cdot ⋮vdots ⋯cdots ′prime
  ℓell ℏhbar ℵaleph ℂmathbb{C} ℕmathbb{N} ℚmathbb{Q} ℝmathbb{R} ℤmathbb{Z} ■blacksquare ▪blacksquare █blacksquare
  □square ☐square ☒boxtimes ☑checkmark ✓checkmark ✔checkmark ✅checkmark ✗times ✘times ❌times ▲blacktriangle
  ▼blacktriangledown ▶blacktriangleright ►blacktriangleright ▸blacktriangleright ◀blacktriangleleft ◆blacklozenge
  ◇lozenge ○circ ●bullet ★bigstar ⭐bigstar ♠spadesuit ♣clubsuit ♥heartsuit ❤heartsuit ♦diamondsuit ♭flat ♯sharp`);

const LOOKALIKES = pairs('ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo −- ─- ━- ═= │| ┃| ║| ⁄/');

const LIKENESSES = new Map([
  ...SYMBOLS.map(([character, command]) => [character, `\\ensuremath{\\${command}}`] as const),
  ...LOOKALIKES.map(([character, likeness]) => [character, escapeLatex(likeness)] as const),
]);

function likenessOf(character: string): string {
  const known = LIKENESSES.get(character);
  if (known) return known;
  if (/[\p{Cf}\p{Variation_Selector}\p{Emoji_Modifier}]/u.test(character)) return '';
  if (/[\u2500-\u257f]/.test(character)) return '+';
  const decomposed = character.normalize('NFKD');
  const base = decomposed.replace(/(?<=\p{L})\p{M}+/gu, '');
  if (!/^[ -~]+$/.test(base))
    return (base !== character && LIKENESSES.get(base)) || `\\LecternMissing{${hexCode(character)}}`;
  if (/[\u2070-\u207f]/.test(character)) return `\\textsuperscript{${escapeLatex(base)}}`;
  return /[\u2080-\u209f]/.test(character) ? `\\textsubscript{${escapeLatex(base)}}` : escapeLatex(base);
}

/**
 * The text stays UTF-8, for its readers and for XeLaTeX and LuaLaTeX. These lines give pdfLaTeX a likeness of each
 * character beyond Latin-1, which it uses only if no package has taught it better.
 */
export const characterDeclarations = (latex: string): string[] =>
  [...new Set(latex.match(/[^\0-\xff]/gu))]
    .sort()
    .map((character) => `\\LecternCharacter{${character}}{${hexCode(character)}}{${likenessOf(character)}}`);
