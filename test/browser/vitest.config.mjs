// These tests need Chromium, so `npm test` leaves them to `npm run test:browser`.
export default { test: { include: ["test/browser/*.browser.mjs"], testTimeout: 120_000, hookTimeout: 120_000 } };
