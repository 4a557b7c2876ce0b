/** @param {string} rule */
export const explainRule = rule => rule.replaceAll('-', ' ');
