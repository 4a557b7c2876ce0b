import { svg } from './dom.js';

const circle = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5Z';

const paths = {
  advice: 'M5.75 11.25c0-1.75-2-2.25-2-5a4.25 4.25 0 0 1 8.5 0c0 2.75-2 3.25-2 5ZM6.5 14h3',
  clock: `${circle}M8 4.75V8l2.25 1.5`,
  close: 'M4 4l8 8M12 4l-8 8',
  copy: 'M5.5 5.5h8v8h-8ZM10.5 3v-.5h-8v8H3',
  cut: 'M2.5 3.5h11M2.5 12.5h11M4 8h.01M8 8h.01M12 8h.01',
  down: 'M8 3v10M4 9l4 4 4-4',
  download: 'M8 2.5v8M4.75 7.5 8 10.75l3.25-3.25M2.75 13.5h10.5',
  error: `${circle}M5.9 5.9l4.2 4.2M10.1 5.9l-4.2 4.2`,
  gaps: 'M2.25 4h11.5M2.25 8h2.5M11.25 8h2.5M2.25 12h6.5',
  info: `${circle}M8 7.5V11M8 5v.01`,
  lock: 'M3.25 7h9.5v7h-9.5ZM5.25 7V4.75a2.75 2.75 0 0 1 5.5 0V7',
  pass: 'M3 8.5 6.5 12 13 4.5',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  play: 'M4.5 3v10l8-5Z',
  pulse: 'M1.5 8h3l2-5 3 10 2-5h3',
  search: 'M7 2.25a4.75 4.75 0 1 0 0 9.5a4.75 4.75 0 0 0 0-9.5ZM10.5 10.5 14 14',
  skipped: 'M4 8h8',
  unsupported: 'M8 2 14.5 13.5h-13ZM8 6.5v3M8 11.5v.01',
  up: 'M8 13V3M4 7l4-4 4 4',
};

/** @typedef {keyof typeof paths} IconName */

/** @param {IconName} name A decoration: the words beside it carry the meaning. */
export function icon(name) {
  return svg('svg', { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' }, svg('path', { d: paths[name] }));
}
