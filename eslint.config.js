import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noCircles } from "./scripts/lint/no-circles.js";

/** The workspace packages that each folder may import, and only through their entry points. */
const allowedImports = {
  "packages/core": [],
  "packages/formula": ["core"],
  "packages/figure": ["core", "formula"],
  "packages/compute": ["core", "formula"],
  "packages/plots": ["core", "formula", "figure", "compute"],
  "packages/svg": ["core", "figure"],
  "packages/export": ["core", "svg"],
  "packages/sdk": ["core", "formula", "figure", "compute", "plots", "svg", "export"],
  "packages/sage": ["core", "formula", "sdk", "sdk/internal"],
  "packages/pages": ["core", "formula", "sdk", "sdk/internal", "sage"],
  "apps/notebook": ["core", "sdk", "sage"],
  docs: ["formula", "sdk", "sage"],
};

const PACKAGES = [...allowedImports["packages/sdk"], "sdk", "sage", "pages"];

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
            regex: String.raw`^(\.\./)+(packages|(${PACKAGES.join("|")})/(src|test))/`,
            message: "Import another package by its name.",
          },
        ],
      },
    ],
  },
}));

function forbidden(selector, message) {
  return { "no-restricted-syntax": ["error", { selector, message }] };
}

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
  {
    files: ["packages/*/src/**/*.ts", "apps/*/src/**/*.ts"],
    plugins: { local: { rules: { "no-circles": noCircles } } },
    rules: { "local/no-circles": "error" },
  },
  {
    files: ["packages/*/src/index.ts"],
    ignores: ["packages/sdk/**"],
    rules: forbidden("ExportAllDeclaration[exported=null]", "An entry point names its exports."),
  },
  {
    files: ["packages/formula/src/*/**/*.ts"],
    rules: forbidden(
      "SwitchCase[test=null]",
      "Name every kind of node, so that a new one cannot be missed.",
    ),
  },
);
