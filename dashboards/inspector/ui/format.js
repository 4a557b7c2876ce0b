const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const twoDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 });
const ordinals = new Intl.PluralRules('en-US', { type: 'ordinal' });

/** @type {Record<string, string>} */
const ordinalEndings = { one: 'st', two: 'nd', few: 'rd', other: 'th' };

const timeOfDay = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });
const dayAndMinute = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });

/** @param {Date} time Shown in the reader's zone, with its day unless that is today. */
export const shortTime = time => (time.toDateString() === new Date().toDateString() ? timeOfDay : dayAndMinute).format(time);

/** The date and time, in the reader's zone. */
export const dateAndTime = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

/** @param {number[]} values */
export const sum = values => values.reduce((total, value) => total + value, 0);

/** @param {number} value */
export const count = value => whole.format(value);

/** @type {(value: number, noun: string) => string} */
export const plural = (value, noun) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

/** @param {number} share From 0 to 1. Only none is 0%, and only all is 100%. */
export function percent(share) {
  if (share > 0 && share < 0.005) {
    return '<1%';
  }
  return share >= 0.995 && share < 1 ? '>99%' : `${count(share * 100)}%`;
}

/** @param {number} value */
export const ordinal = value => count(value) + ordinalEndings[ordinals.select(Math.round(value))];

/** @param {number} value Shown to two significant digits, however small. */
export const rough = value => (value !== 0 && Math.abs(value) < 0.001 ? value.toExponential(1) : twoDigits.format(value));

/** @param {string} text */
export const capitalized = text => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {number} milliseconds */
export function duration(milliseconds) {
  if (milliseconds < 0.9995) {
    return `${count(milliseconds * 1000)} µs`;
  }
  const [value, unit] = milliseconds < 999.5 ? [milliseconds, 'ms'] : [milliseconds / 1000, 's'];
  return `${value < 10 ? value.toFixed(1) : count(value)} ${unit}`;
}

/** @type {(text: string, longest: number) => string} Never ends in half of a character. */
export const shortened = (text, longest) => (text.length > longest ? `${text.slice(0, longest).replace(/[\uD800-\uDBFF]$/, '')}…` : text);

/** @param {string} currency Any other name than a code such as USD has no symbol, and goes in the heading. */
const hasSymbol = currency => /^[A-Z]{3}$/.test(currency);

/** @param {string} currency */
export const costHeading = currency => (hasSymbol(currency) ? 'Cost' : `Cost, ${currency}`);

/** @type {(amount: number, currency: string) => string} One call often costs less than a cent, so small amounts keep two digits. */
export function money(amount, currency) {
  const digits = amount < 0.1 ? { maximumSignificantDigits: 2 } : { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  return amount.toLocaleString('en-US', hasSymbol(currency) ? { style: 'currency', currency, ...digits } : digits);
}
