import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The workspace packages that each folder may import, and only through their entry points. */
const allowedImports = {
  "packages/core": [],
  "packages/svg": ["core"],
  "packages/compute": ["core"],
  "packages/export": ["core", "svg"],
  "packages/sdk": ["core", "compute", "svg", "export"],
  "apps/notebook": ["sdk"],
  docs: ["sdk"],
};

const boundaries = Object.entries(allowedImports).map(([folder, names]) => ({
  files: [`${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^@claryplot/(?!(${names.join("|")})$)`,
            message: `${folder} may import only: ${names.join(", ") || "itself"}.`,
          },
          {
            regex: String.raw`^(\.\./)+(packages|core|compute|svg|export|sdk)/`,
            message: "Import another package by its name.",
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores([
    "**/dist",
    "**/*.generated.ts",
    "docs/.vitepress/cache",
    "docs/.vitepress/.temp",
    "site",
    "test-results",
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" },
  },
  {
    files: [
      "packages/*/src/**/*.ts",
      "apps/*/src/**/*.ts",
      "scripts/**/*.ts",
      "docs/.vitepress/**/*.ts",
    ],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  boundaries,
);
