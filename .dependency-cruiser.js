/** The layers of docs/architecture.md, as lint rules. */

/** The folders of src/numerics. Each may import only those before it, and the files directly in src/numerics. */
const NUMERICS_ORDER = [
  'arithmetic',
  'special',
  'formula',
  'poles',
  'tables',
  'measures',
  'recurrences',
  'rules',
  'adaptive',
  'approximation',
  'tasks',
];

/** What the page may import from src/numerics besides types. It parses and typesets, and never computes. */
const NUMERICS_FOR_THE_PAGE = [
  'limits.ts',
  'failure.ts',
  'formula/reading.ts',
  'measures/catalogue.ts',
  'adaptive/chart.ts',
  'adaptive/families.ts',
  'adaptive/random.ts',
  'adaptive/score.ts',
  'adaptive/estimators/names.ts',
];

/** The other folders of src that each one may import. */
const LAYERS = {
  numerics: [],
  workers: ['numerics'],
  notebook: ['numerics', 'workers'],
  ui: ['numerics', 'workers', 'notebook'],
  cli: ['numerics', 'workers', 'notebook'],
};

const TESTS = '\\.test\\.tsx?$';
const LIBRARY_ENTRY = '^src/numerics/index\\.ts$';

const anyOf = (names) => `(${names.join('|').replaceAll('.', '\\.')})`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const source = (path, ...exceptions) => ({ path, pathNot: [TESTS, ...exceptions] });

export default {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('no-unresolved-imports', {}, { couldNotResolve: true }),
    forbid('no-tests-in-source', source('^src/'), { path: [TESTS, '^(test|e2e)/'] }),

    ...Object.entries(LAYERS).map(([layer, below]) =>
      forbid(`layer-${layer}`, source(`^src/${layer}/`), {
        path: '^src/',
        pathNot: `^src/${anyOf([layer, ...below])}/`,
      }),
    ),
    ...NUMERICS_ORDER.map((folder, index) =>
      forbid(`numerics-order-${folder}`, source(`^src/numerics/${folder}/`), {
        path: ['^src/numerics/[^/]+/', LIBRARY_ENTRY],
        pathNot: `^src/numerics/${anyOf(NUMERICS_ORDER.slice(0, index + 1))}/`,
      }),
    ),
    forbid('numerics-shared-files-import-no-folder', source('^src/numerics/[^/]+$', LIBRARY_ENTRY), {
      path: '^src/numerics/[^/]+/',
    }),
    forbid('page-never-computes', source('^src/(ui|notebook|workers)/', '^src/workers/worker\\.ts$'), {
      path: '^src/numerics/',
      pathNot: `^src/numerics/${anyOf(NUMERICS_FOR_THE_PAGE)}$`,
      dependencyTypesNot: ['type-only'],
    }),

    forbid('react-only-in-ui', source('^src/(numerics|workers|notebook|cli)/'), {
      path: 'node_modules/(@types/)?(react|react-[^/]+|zustand|radix-ui)/',
    }),
    forbid('node-only-in-cli', source('^src/', '^src/cli/'), { dependencyTypes: ['core'] }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'browser', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
