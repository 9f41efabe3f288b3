// The user's time zone, of which WASI knows nothing. Times are in seconds since 1970.

export const utcOffset = (time: number): number => -60 * new Date(time * 1000).getTimezoneOffset();

/** Each of these knows the abbreviations of its own part of the world only. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN'];
/** Making them is slow. */
let formats: Intl.DateTimeFormat[] | undefined;

/** Such as `CET`, or else such as `GMT+9`. */
export function zoneName(time: number): string {
  formats ??= LOCALES.map((locale) => new Intl.DateTimeFormat(locale, { timeZoneName: 'short' }));
  const names = formats.map(
    (format) => format.formatToParts(time * 1000).find(({ type }) => type === 'timeZoneName')?.value ?? '',
  );
  return names.find((name) => /^[A-Z]+$/.test(name)) ?? names[0] ?? '';
}
