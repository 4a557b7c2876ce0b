import { el } from '../ui/dom.js';
import { capitalized } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { within } from '../ui/spans.js';

/** @import { Claim, Gap, Verdict } from '../gateway/types.js' */
/** @import { IconName } from '../ui/icons.js' */

/** From here on a claim is more likely wrong than right, however much risk the settings let pass. */
const highRisk = 0.5;

/** @type {(claim: Claim, gap: Gap) => boolean} */
export const isDoubted = (claim, { unsupported }) => claim.risk >= highRisk || within(unsupported, claim).length > 0;

/** @type {(tone: string, symbol: IconName, text: string) => HTMLElement} Told apart by word and symbol as well as colour. */
export const badge = (tone, symbol, text) => el('span', { class: `badge ${tone}` }, icon(symbol), text);

/** @param {Verdict | 'error'} verdict */
export const verdictBadge = verdict => badge(verdict, verdict, capitalized(verdict));
