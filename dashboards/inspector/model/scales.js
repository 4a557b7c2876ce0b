import { rough } from '../ui/format.js';

/**
 * @typedef {object} Scale
 * @property {number} low
 * @property {number} high
 * @property {(value: number) => number} share Where a value lies, from 0 to 1.
 * @property {number[]} ticks
 * @property {(value: number) => string} label
 */

/** @param {number} share */
const clamped = share => Math.min(Math.max(share, 0), 1);

/**
 * An even scale with about four round steps.
 * @type {(from: number, to: number, label: Scale['label']) => Scale}
 */
export function linearScale(from, to, label) {
  const ideal = (to - from || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(ideal));
  const step = power * ([1, 2, 5].find(factor => factor * power >= ideal) ?? 10);
  const first = Math.floor(from / step);
  const steps = Math.max(Math.ceil(to / step) - first, 1);
  const ticks = Array.from({ length: steps + 1 }, (_, index) => (first + index) * step);
  return { low: ticks[0], high: ticks[steps], share: value => clamped((value - ticks[0]) / (steps * step)), ticks, label };
}

/**
 * A logarithmic scale for multiples of a mean. It reaches at most four powers of ten either side.
 * @param {number[]} values
 * @returns {Scale}
 */
export function ratioScale(values) {
  const powers = values.filter(value => value > 0).map(Math.log10);
  const first = Math.max(Math.floor(Math.min(-1, ...powers)), -4);
  const last = Math.min(Math.ceil(Math.max(1, ...powers)), 4);
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => Number(`1e${first + index}`));
  return {
    low: ticks[0],
    high: 10 ** last,
    share: value => clamped((Math.log10(Math.max(value, ticks[0])) - first) / (last - first)),
    ticks,
    label: value => `${value < 1 ? value : rough(value)}×`,
  };
}
