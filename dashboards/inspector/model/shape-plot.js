import { el, svg } from '../ui/dom.js';
import { rough } from '../ui/format.js';
import { linearScale, ratioScale } from './scales.js';

/** @import { Shape } from '../gateway/types.js' */

/** @param {number} points */
const signed = points => (points > 0 ? '+' : '') + rough(points).replace(/^-/, '−');

/** @param {number} share */
const percentage = share => `${share * 100}%`;

/**
 * Draws one shape function as steps. Lengths are percentages, so the labels keep their size at any width.
 * @param {Shape} shape
 * @param {{ low: number, high: number }} range The effects that the vertical axis must hold.
 */
export function shapePlot({ feature, upperBounds, effects }, range) {
  const isPosition = feature === 'position';
  const x = isPosition ? linearScale(0, 100, value => `${value}%`) : ratioScale(upperBounds);
  const y = linearScale(range.low, range.high, signed);
  const depth = (/** @type {number} */ effect) => 1 - y.share(effect);

  const steps = effects.map((effect, bin) => `V${depth(effect)}H${x.share(upperBounds[bin] ?? x.high)}`).join('');
  const description = `Effect of ${feature} on the percentile: ${signed(effects[0])} points at the lowest values, `
    + `${signed(effects[effects.length - 1])} at the highest.`;

  return el('div', { class: 'plot' },
    svg('svg', { role: 'img', 'aria-label': description },
      y.ticks.flatMap(tick => [
        svg('line', { class: tick === 0 && 'zero', x2: '100%', y1: percentage(depth(tick)), y2: percentage(depth(tick)) }),
        svg('text', { x: -8, y: percentage(depth(tick)), dy: 4, 'text-anchor': 'end' }, y.label(tick)),
      ]),
      x.ticks.map(tick => svg('text', { x: percentage(x.share(tick)), y: '100%', dy: 18, 'text-anchor': 'middle' }, x.label(tick))),
      svg('svg', { viewBox: '0 0 1 1', preserveAspectRatio: 'none' },
        svg('path', { class: 'area', d: `M0 ${depth(0)}${steps}V${depth(0)}Z` }),
        svg('path', { class: 'curve', d: `M0 ${depth(effects[0])}${steps}` }))),
    el('small', {}, isPosition ? 'From the first word to the last' : 'Times the text’s mean, on a log scale'));
}
