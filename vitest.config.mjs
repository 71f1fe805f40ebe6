const timeouts = { testTimeout: 180_000, hookTimeout: 180_000 };

/** Replacing a module needs Vitest's own loader, and a process of its own. */
const MOCKING = ["test/core/bounds.test.mjs", "test/summary/descriptive-stats.test.mjs"];

/** These files share their processes, so src/ is loaded and optimised once. Each must put back what it changes. */
const shared = {
  name: "shared",
  include: ["test/**/*.test.mjs"],
  exclude: [...MOCKING, "**/node_modules/**"],
  isolate: false,
  execArgv: ["--import", new URL("test/setup/typescript.mjs", import.meta.url).href],
  server: { deps: { external: [/^(?!.*\.test\.mjs$)/] } },
};

const mocking = { name: "mocking", include: MOCKING, server: { deps: { external: [/\/(dist|test\/support)\//] } } };

// Vitest would leave one core idle, which is half of a small machine.
export default {
  test: { maxWorkers: "100%", projects: [shared, mocking].map((project) => ({ test: { ...timeouts, ...project } })) },
};
