import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createNodeResolver, importX as imports } from "eslint-plugin-import-x";
import ts from "typescript-eslint";

/** Imports run one way, down this list. Rooms in one row do not know each other. */
const ROOMS = [
  ["cli"],
  ["lsp"],
  ["features"],
  ["jobs"],
  ["checker"],
  ["rules", "convert"],
  ["format"],
  ["bytes"],
  ["basics"],
];

function layer(room, forbiddenModules, ignores = []) {
  const row = ROOMS.findIndex((rooms) => rooms.includes(room));
  const forbiddenLayers = ROOMS.slice(0, row + 1)
    .flat()
    .filter((other) => other !== room)
    .join("|");
  const patterns = [
    { regex: `^(\\.\\./)+(${forbiddenLayers})(/|$)`, message: "Imports run one way." },
    { regex: `^(${forbiddenModules})`, message: "This layer must not know that module." },
  ];
  return {
    files: [`server/src/${room}/**`],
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
    files: ["client/src/**", "server/src/**", "web/**/*.ts", "scripts/**", "bench/**"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["client/src/**", "server/src/**", "web/**/*.ts"],
    plugins: { imports },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts"] })],
    },
    rules: { "imports/no-cycle": ["error", { ignoreExternal: true }] },
  },
  ...ROOMS.slice(3)
    .flat()
    .map((room) => layer(room, "node:|vscode")),
  layer("features", "node:|vscode-languageserver/"),
  layer("lsp", "node:", ["server/src/lsp/node.ts"]),
);
