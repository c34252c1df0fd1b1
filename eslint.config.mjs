import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

/** Imports run one way: cli, lsp → features → rules, convert → format. */
function layer(files, forbiddenLayers, forbiddenModules, ignores = []) {
  const patterns = [
    { regex: `^(\\.\\./)+(${forbiddenLayers})(/|$)`, message: "Imports run one way." },
    { regex: `^(${forbiddenModules})`, message: "This layer must not know that module." },
  ];
  return {
    files: [`server/src/${files}/**`],
    ignores,
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", "process", "Buffer", "fetch", "require"],
    },
  };
}

export default defineConfig(
  { ignores: ["dist", ".vscode-test"] },
  js.configs.recommended,
  ts.configs.recommended,
  // Control characters are part of what a BEACON reader looks for.
  { rules: { "no-control-regex": "off", eqeqeq: "error" } },
  {
    files: ["client/src/**", "server/src/**", "scripts/**", "bench/**"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  layer("format", "rules|convert|features|lsp|cli", "node:|vscode"),
  layer("rules", "convert|features|lsp|cli", "node:|vscode"),
  layer("convert", "rules|features|lsp|cli", "node:|vscode"),
  layer("features", "lsp|cli", "node:|vscode-languageserver/"),
  layer("lsp", "cli", "node:", ["server/src/lsp/node.ts"]),
);
