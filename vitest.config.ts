import { defineConfig } from 'vitest/config';
import { bundledNumerics } from './scripts/bundled-numerics.ts';

export default defineConfig({
  plugins: [bundledNumerics],
  test: {
    globalSetup: 'scripts/bundled-numerics.ts',
    include: ['src/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Loading the modules again for each file would add a third to the time.
    isolate: false,
    // These only catch a hang: no test asserts on speed, and a busy machine must not fail one.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
