import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import noImportCircles from './scripts/no-import-circles.js';

/** What each folder may import from the others. Imports point one way, and only through a folder's `#name`. */
const layers = {
  'libs/validation': [],
  'libs/state-machine': ['validation'],
  'libs/orders': ['validation', 'state-machine'],
  'libs/client': ['validation'],
  'libs/testing': ['validation', 'state-machine', 'orders'],
  db: ['validation'],
  'libs/engine': ['validation', 'state-machine', 'orders', 'db'],
  'libs/webhooks': ['validation', 'orders', 'db', 'engine'],
  'libs/fulfilment': ['validation', 'state-machine', 'orders', 'db', 'engine'],
  'libs/shops': ['validation', 'state-machine', 'orders', 'db', 'engine', 'fulfilment'],
  'libs/intake': ['validation', 'state-machine', 'orders', 'db', 'engine', 'shops'],
  'apps/admin': ['validation', 'client'],
  'apps/api': ['validation', 'state-machine', 'orders', 'db', 'engine', 'webhooks', 'fulfilment', 'shops', 'intake'],
};
const pure = ['libs/validation', 'libs/state-machine', 'libs/orders', 'libs/client', 'apps/admin'];
const siblings = 'validation|state-machine|engine|webhooks|fulfilment|shops|intake';
const tests = ['**/*.test.ts', '**/fixtures/**', 'test/**'];

/** The folders of `libs/orders`. Each may import only those before it. */
// prettier-ignore
const orderLayers = [
  'input', 'address', 'model', 'contents', 'shipments', 'money', 'returns', 'hooks', 'events', 'attention.ts',
  'retention.ts', 'view.ts', 'gates', 'draft', 'rules',
  'transitions', 'commands', 'workflow.ts', 'rehearsal', 'history', 'projections', 'index.ts',
];

const importRule = (folder, files = `${folder}/**`, ...patterns) => ({
  files: [files],
  ignores: tests,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^#(?!(${layers[folder].join('|')})$)`,
            message: `${folder} may import: ${layers[folder].join(', ') || 'nothing'}.`,
          },
          {
            regex: `^(\\.\\./)+(libs|apps|db${folder.startsWith('libs/') ? `|${siblings}` : ''})/`,
            message: 'Import another folder by its #name.',
          },
          ...(pure.includes(folder)
            ? [{ regex: '^node:', message: `${folder} does no I/O and runs in a browser.` }]
            : []),
          ...patterns,
        ],
      },
    ],
  },
});

const importRules = [
  ...Object.keys(layers).map((folder) => importRule(folder)),
  ...orderLayers.slice(0, -1).map((layer, index) =>
    importRule('libs/orders', `libs/orders/${layer}${layer.endsWith('.ts') ? '' : '/**'}`, {
      regex: `^${layer.endsWith('.ts') ? '\\./' : '\\.\\./'}(${orderLayers.slice(index + 1).join('|')})(/|$)`,
      message: `${layer} may import only the folders before it: ${orderLayers.slice(0, index).join(', ') || 'none'}.`,
    }),
  ),
];

export default defineConfig(
  globalIgnores(['dist', 'releases/*/api.d.ts', '.waybill', '**/node_modules']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      'no-duplicate-imports': 'error',
      'no-undef': 'off',
      // An interface gives a schema's type a name of its own, in declarations and in the compiler's messages.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{apps,libs,db}/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { waybill: { rules: { 'no-import-circles': noImportCircles } } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error', 'waybill/no-import-circles': 'error' },
  },
  { files: tests, rules: { '@typescript-eslint/no-extraneous-class': 'off' } },
  importRules,
  {
    files: ['{apps,libs,db}/**/*.ts'],
    ignores: [...tests, 'libs/orders/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[property.name=/^(append|accept)$/]:matches([object.name="draft"], [object.property.name="draft"])',
          message: 'Only libs/orders appends events.',
        },
      ],
    },
  },
);
