import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      // Playwright's fixtures must destructure their first argument.
      "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }],
    },
  },
  // Node scripts also hold the functions that they run in a page.
  { ignores: ["static/**"], languageOptions: { globals: { ...globals.node, ...globals.browser, sabil: "readonly" } } },
  { files: ["static/**/*.js"], ignores: ["static/shell/worker/**"], languageOptions: { globals: globals.browser } },
  { files: ["static/shell/worker/*.js"], languageOptions: { globals: { ...globals.serviceworker, RELEASE: "readonly" } } },
];
