import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import globals from 'globals';

const markupSinks = ['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'setHTMLUnsafe', 'createContextualFragment', 'write'];

export default [
  js.configs.recommended,
  stylistic.configs.customize({ semi: true, braceStyle: '1tbs', quoteProps: 'as-needed' }),
  {
    languageOptions: { globals: globals.browser },
    rules: {
      // An element's attributes stay on the line of its tag, and its children go below.
      '@stylistic/list-style': 'off',
      '@stylistic/max-len': ['error', 140],
      curly: 'error',
      eqeqeq: 'error',
      'max-lines': ['error', 300],
      'no-eval': 'error',
      'no-restricted-properties': ['error', ...markupSinks.map(property => ({ property, message: 'Prompt text is text: use ui/dom.js.' }))],
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
];
