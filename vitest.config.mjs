export default { test: { include: ["test/**/*.test.{ts,mjs}"], testTimeout: 180_000, hookTimeout: 180_000 } };
