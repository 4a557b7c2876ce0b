import { svg } from './dom.js';

/** How many values `columns` draws. */
export const slots = 32;

/** @param {number} share */
const length = share => `${Math.min(Math.max(share, 0), 1) * 100}%`;

/**
 * Draws a figure that the text beside it states.
 * @param {number} share From 0 to 1.
 * @param {number} [mark] Where to draw a reference line, from 0 to 1.
 */
export function bar(share, mark) {
  return svg('svg', { class: 'bar', 'aria-hidden': 'true' },
    svg('rect', { class: 'track', width: '100%' }),
    svg('rect', { width: length(share) }),
    mark !== undefined && svg('line', { x1: length(mark), x2: length(mark), y1: -2, y2: 8 }));
}

/**
 * Draws the last values of a series as small columns, the newest on the right.
 * @param {number[]} newestFirst
 */
export function columns(newestFirst) {
  const values = newestFirst.slice(0, slots);
  const highest = Math.max(...values) || 1;
  return svg('svg', { class: 'columns', viewBox: `0 0 ${slots} 1`, preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    Array.from({ length: slots }, (_, age) => {
      const height = Math.max((values[age] ?? 0) / highest, 0.07);
      return svg('rect', { class: !values[age] && 'track', x: slots - 1 - age, y: 1 - height, width: 0.65, height });
    }));
}
