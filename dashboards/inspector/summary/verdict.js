import { el } from '../ui/dom.js';
import { capitalized } from '../ui/format.js';
import { icon } from '../ui/icons.js';

/** @import { Verdict } from '../gateway/types.js' */

/** @param {Verdict | 'error'} verdict Told apart by word and symbol as well as colour. */
export const verdictBadge = verdict => el('span', { class: `badge ${verdict}` }, icon(verdict), capitalized(verdict));
