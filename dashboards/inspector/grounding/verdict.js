import { el } from '../ui/dom.js';
import { capitalized } from '../ui/format.js';
import { icon } from '../ui/icons.js';

/** @import { Verdict } from '../gateway/types.js' */
/** @import { IconName } from '../ui/icons.js' */

/** The risk from which a claim is shown as doubtful, as by the default of `Vista:Gaps:MaxRisk`. */
export const highRisk = 0.5;

/** @type {(tone: string, symbol: IconName, text: string) => HTMLElement} Told apart by word and symbol as well as colour. */
export const badge = (tone, symbol, text) => el('span', { class: `badge ${tone}` }, icon(symbol), text);

/** @param {Verdict | 'error'} verdict */
export const verdictBadge = verdict => badge(verdict, verdict, capitalized(verdict));
