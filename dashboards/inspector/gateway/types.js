// The JSON of the gateway's HTTP API. Offsets count UTF-16 code units, as JavaScript's strings do.

/** @typedef {{ start: number, length: number }} Span */
/** @typedef {'angular' | 'magnitude' | 'dimensional'} Component */
/** @typedef {'pass' | 'gaps' | 'unsupported' | 'skipped'} Verdict */

/**
 * @typedef {Span & Record<Component, number> & {
 *   text: string, score: number, relevance: number, percentile: number, tier: 'low' | 'medium' | 'high',
 *   lookup: 'word' | 'subword' | 'character' | 'none', limitedBy: Component }} Word
 */

/** @typedef {{ tokens: Word[], warnings: string[] }} Scores */

/**
 * @typedef {{
 *   text: string, removed: Span[], kept: (Span & { rule: string })[],
 *   tokensBefore: number, tokensAfter: number, skipped: string | null }} Stripped
 */

/**
 * @typedef {{
 *   verdict: Verdict, score: number, coverage: number, support: number, feedback: string[], skipped: string | null,
 *   missing: (Span & { text: string, importance: number })[], unsupported: (Span & { text: string, reason: string })[] }} Gap
 */

/**
 * @typedef {{
 *   id: string, startedAt: string, route: string | null, provider: string | null, operation: string | null, model: string | null,
 *   streaming: boolean, durationMs: number, overheadMs: number, error: string | null,
 *   inputTokens: number | null, outputTokens: number | null, strip: string, dryRun: boolean, tokensSaved: number | null,
 *   verdict: Verdict | null, coverage: number | null, support: number | null, skipped: string[],
 *   topWords: { text: string | null, index: number, relevance: number }[], topWordsMessage: number | null,
 *   barelyKnown: boolean, preview: string | null }} Listed
 */

/** @typedef {{ role: string, text: string | null, tokens: Word[], removed: Span[], stripSkipped: string | null }} Message */

/**
 * @typedef {Listed & {
 *   textKept: boolean, truncated: boolean, warnings: string[], messages: Message[],
 *   source: string | null, answer: string | null, gap: Gap | null }} Exchange
 */

/** @typedef {{ feature: string, upperBounds: number[], effects: number[] }} Shape */

/**
 * @typedef {{
 *   vectors: { name: string, words: number, dimensions: number, weighting: string, fingerprint: string, builtIn: boolean },
 *   gam: { bias: number, matchesVectors: boolean, shapes: Shape[] } }} Model
 */

export {};
