const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const twoDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 });
const ordinals = new Intl.PluralRules('en-US', { type: 'ordinal' });

/** @type {Record<string, string>} */
const ordinalEndings = { one: 'st', two: 'nd', few: 'rd', other: 'th' };

/** The time of day, in the reader's zone. */
export const timeOfDay = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });

/** The date and time, in the reader's zone. */
export const dateAndTime = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

/** @param {number[]} values */
export const sum = values => values.reduce((total, value) => total + value, 0);

/** @param {number} value */
export const count = value => whole.format(value);

/** @type {(value: number, noun: string) => string} */
export const plural = (value, noun) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

/** @param {number} share From 0 to 1. */
export const percent = share => `${count(share * 100)}%`;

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
