'use strict';

const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

module.exports = [
  { ignores: ['**/node_modules/', '**/target/', '**/out/'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  ...typescript.configs.strict.map((config) => ({ ...config, files: ['**/*.ts'] })),
];
