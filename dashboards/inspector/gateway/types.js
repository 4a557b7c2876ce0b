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

/** @typedef {Span & { message: number }} PromptSpan A stretch of one of the `messages`. */
/** @typedef {'pending' | 'answered' | 'failed' | 'garbled' | 'timeout' | 'dropped' | null} JudgeOutcome */
/** @typedef {Span & { share: number, inPrompt: PromptSpan | null, passage: number | null }} Evidence A span of the source. */
/** @typedef {Span & { text: string, risk: number, decidedBy: 'vista' | 'judge', evidence: Evidence[] }} Claim A span of the answer. */

/**
 * @typedef {{
 *   verdict: Verdict, score: number, coverage: number, support: number, feedback: string[], skipped: string | null,
 *   risk: number, claims: Claim[], passages: { number: number }[], judge: JudgeOutcome,
 *   missing: (Span & { text: string, importance: number })[], unsupported: (Span & { text: string, reason: string })[] }} Gap
 */

/**
 * @typedef {{
 *   id: string, startedAt: string, route: string | null, provider: string | null, operation: string | null, model: string | null,
 *   streaming: boolean, durationMs: number, overheadMs: number, error: string | null,
 *   inputTokens: number | null, outputTokens: number | null, strip: string, dryRun: boolean, tokensSaved: number | null,
 *   verdict: Verdict | null, coverage: number | null, support: number | null, skipped: string[],
 *   topWords: { text: string | null, index: number, relevance: number }[], topWordsMessage: number | null,
 *   template: string | null, user: string | null, session: string | null, risk: number | null, grounded: boolean, judge: JudgeOutcome,
 *   cachedTokens: number | null, cacheWriteTokens: number | null, cost: number | null,
 *   barelyKnown: boolean, preview: string | null }} Listed
 */

/** @typedef {{ exchanges: Listed[], next: string | null }} Page */
/** @typedef {{ text: string, tokensBefore: number, tokensAfter: number, skipped: string | null }} Compressed */

/** @typedef {{ name: string, arguments: string, length: number }} ToolCall `length` counts the characters of the whole arguments. */

/**
 * @typedef {{
 *   role: string, text: string | null, tokens: Word[], removed: Span[], stripSkipped: string | null,
 *   compressed: Span[], toolCalls: ToolCall[], resultOf: string[] }} Message
 */

/** @typedef {'system' | 'tools' | 'history' | 'passages' | 'toolResults' | 'question' | 'other'} PartKind */
/** @typedef {{ kind: PartKind, tokens: number, cached: number }} Part */

/**
 * @typedef {{
 *   number: number, inPrompt: PromptSpan, title: string, use: 'used' | 'unused' | 'unknown', cut: 'none' | 'part' | 'whole' }} Passage
 */

/** @typedef {{ level: string, dryRun: boolean, tokensSaved: number, evidenceKept: boolean | null, lostClaims: number[] }} Compression */

/**
 * What `POST api/inspect` makes of `{ prompt, answer?, ratio? }`, and what every exchange has.
 * @typedef {{
 *   messages: Message[], parts: Part[], ask: PromptSpan | null, passages: Passage[], compression: Compression | null,
 *   grounded: boolean, skipped: string[], source: string | null, answer: string | null, gap: Gap | null }} Inspection
 */

/**
 * @typedef {Listed & Inspection & {
 *   textKept: boolean, truncated: boolean, warnings: string[], currency: string, tools: { name: string, length: number }[],
 *   answerToolCalls: ToolCall[], errorMessage: string | null, answerNotKept: boolean }} Exchange
 */

/** @typedef {{ saved: number, wouldSave: number }} Saving */

/**
 * @typedef {{
 *   kind: 'unusedPassages' | 'cachePrefix' | 'compress' | 'keepUncompressed' | 'strip' | 'checkAnswers' | 'tryCompression',
 *   text: string, setting: string | null }} Advice
 */

/**
 * @typedef {{
 *   id: string, text: string | null, example: string | null, models: string[], routes: string[], calls: number, failed: number,
 *   inputTokens: number, outputTokens: number, cachedTokens: number, parts: Part[], cost: number | null, pricedCalls: number,
 *   medianMs: number, p95Ms: number, checked: number, unsupported: number, unsupportedRate: number | null,
 *   unusedPassageShare: number | null, places: { sent: number, used: number }[], stripping: Saving, compression: Saving,
 *   advice: Advice[] }} Template
 */

/** @typedef {{ calls: number, more: number, currency: string, templates: Template[] }} Templates */

/** @typedef {{ feature: string, upperBounds: number[], effects: number[] }} Shape */

/**
 * @typedef {{
 *   vectors: { name: string, words: number, dimensions: number, weighting: string, fingerprint: string, builtIn: boolean },
 *   gam: { bias: number, matchesVectors: boolean, shapes: Shape[] } }} Model
 */

export {};
