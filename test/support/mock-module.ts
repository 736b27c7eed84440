import { vi } from 'vitest';

/** From now on, `import()` loads modules anew, with `exports` in place of the module `name`. Gives the way to undo it. */
export function mockModule(name, exports) {
  vi.resetModules().doMock(name, () => exports);
  return () => void vi.resetModules().doUnmock(name);
}
