import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["bin/", "dist/", "web/offline.js", "web/release.js", "web/wasm_exec.js"] },
  js.configs.recommended,
  {
    files: ["web/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.browser, ...globals.worker, ...globals.serviceworker, Go: "readonly" },
    },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
];
