// The browser tests run on the build in dist/. tests/support/app.js serves it.

import { defineConfig } from "@playwright/test";
import { availableParallelism } from "node:os";
import { chromiumOptions } from "./scripts/site/browsers.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A test waits for much of its time, so two run side by side even on two cores.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
  },
});
