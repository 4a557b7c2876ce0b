import { el, fill } from '../ui/dom.js';
import { count, percent, shortened } from '../ui/format.js';
import { MarkedText } from '../ui/marked-text.js';
import { endOf, merged, textOf, within } from '../ui/spans.js';
import { badge, isDoubted } from './verdict.js';

/** @import { Claim, Evidence, Gap, Span } from '../gateway/types.js' */
/** @import { Places } from './places.js' */

const longestQuote = 600;

/** A sentence with less of a doubtful claim than this shares only a stray word with it. */
const leastShare = 0.25;

/**
 * An answer whose claims lead to their evidence, and the panel that shows it. The riskiest claim is shown first.
 * @param {string | null} answer
 * @param {Gap} gap
 * @param {Places} places
 * @param {number[]} lost The claims whose evidence compression would cut.
 */
export function claimedAnswer(answer, gap, places, lost) {
  const { unsupported } = gap;
  const isDoubtful = (/** @type {Claim} */ claim) => isDoubted(claim, gap);
  const claims = gap.claims.map(claim =>
    (isDoubtful(claim) ? { ...claim, evidence: claim.evidence.filter(({ share }) => share >= leastShare) } : claim));
  const kept = { start: 0, length: answer?.length ?? 0 };
  const inText = within(claims, kept);
  const panel = el('div', { class: 'evidence-panel', role: 'region', 'aria-label': 'Evidence', 'aria-live': 'polite' });
  const text = new MarkedText('Answer', inText.length > 0 ? drawClaim : piece => el('mark', { class: 'unsupported' }, piece));
  let current = -1;

  // A claim that was picked comes back when the pointer leaves, as it crosses others on its way to the panel.
  let picked = -1;
  text.element.addEventListener('mouseleave', () => picked >= 0 && choose(picked));

  /** @type {(piece: string, index: number) => HTMLElement} */
  function drawClaim(piece, index) {
    const pick = () => choose(picked = index);
    const onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (event.key === 'Enter' || event.key === ' ') {
        event.preventDefault();
        claims[index].evidence.slice(0, 1).forEach(evidence => places.reveal(evidence));
      }
    };
    const attributes = { role: 'button', tabindex: 0, onmousemove: () => choose(index), onfocus: pick, onclick: pick, onkeydown };
    return el('span', { class: `claim ${isDoubtful(claims[index]) ? 'doubtful' : ''}`, ...attributes },
      withMarks(piece, merged(within(unsupported, inText[index]))),
      el('sup', {}, sourcesOf(claims[index], isDoubtful(claims[index]))));
  }

  /** @param {number} index */
  function choose(index) {
    if (index === current) {
      return;
    }
    current = index;
    const claim = claims[index];
    text.element.querySelector('[aria-current]')?.removeAttribute('aria-current');
    text.markAt(index).ariaCurrent = 'true';
    places.point(claim.evidence);
    fill(panel,
      el('p', {},
        el('strong', {}, `Claim ${count(index + 1)} of ${count(claims.length)}`),
        isDoubtful(claim) ? badge('unsupported', 'unsupported', riskOf(claim)) : badge('pass', 'pass', riskOf(claim)),
        el('small', {}, `decided by ${claim.decidedBy === 'judge' ? 'the judge' : 'Vista'}`),
        lost.includes(index) && badge('gaps', 'cut', 'Its evidence would be cut')),
      el('small', {}, leadIn(claim, isDoubtful(claim))),
      claim.evidence.map(evidence => quote(evidence, places)));
  }

  if (!answer) {
    return [el('p', { class: 'absent' }, 'The text is not available.')];
  }
  text.show(answer, inText.length > 0 ? inText : merged(within(unsupported, kept)));
  if (inText.length > 0) {
    choose(inText.reduce((riskiest, _, index) => (claims[index].risk > claims[riskiest].risk ? index : riskiest), 0));
  }
  return [text.element, inText.length > 0 && panel];
}

/** @type {(claim: Claim, isDoubtful: boolean) => string} */
function leadIn({ evidence }, isDoubtful) {
  if (evidence.length === 0) {
    return 'Nothing in the prompt is like it.';
  }
  return isDoubtful ? 'The closest that the prompt comes:' : 'It rests on:';
}

/** @param {Claim} claim */
const riskOf = claim => `Risk ${percent(claim.risk)}`;

/** @type {(claim: Claim, isDoubtful: boolean) => string} */
function sourcesOf({ evidence }, isDoubtful) {
  const numbers = [...new Set(evidence.map(({ passage }) => passage).filter(Boolean))];
  return isDoubtful ? '?' : numbers.join(',');
}

/** @type {(text: string, spans: Span[]) => (HTMLElement | string)[]} */
function withMarks(text, spans) {
  const after = (/** @type {number} */ index) => text.slice(index < 0 ? 0 : endOf(spans[index]), spans[index + 1]?.start);
  return [after(-1), ...spans.flatMap((span, index) => [el('mark', { class: 'unsupported' }, textOf(text, span)), after(index)])];
}

/** @type {(evidence: Evidence, places: Places) => HTMLElement} */
function quote(evidence, places) {
  const place = places.find(evidence);
  const where = place?.fold && evidence.passage ? `passage ${evidence.passage}` : 'context';
  return el('blockquote', {},
    el('bdi', {}, shortened(places.quote(evidence), longestQuote) || 'This sentence was not kept.'),
    place && el('button', { type: 'button', class: 'link', onclick: () => places.reveal(evidence) }, `Show in ${where}`));
}
