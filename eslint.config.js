import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** Data runs one way, so each layer may import only the ones before it. */
const layers = ["runtime", "diagnostics", "project", "grammar", "analysis", "codegen", "integrations", "cli"];
const mayUseNode = ["src/cli/**", "src/integrations/**", "src/**/node/**", "src/**/node.ts"];

function importRules(layer, { node }) {
  const later = layers.slice(layers.indexOf(layer) + 1);
  const patterns = [
    ...(later.length > 0 ? [{ regex: `^(\\.\\./)+(${later.join("|")})/`, message: "Imports run one way." }] : []),
    ...(node ? [] : [{ regex: "^node:", message: "This code also runs in a browser." }]),
  ];
  return { "no-restricted-imports": ["error", { patterns }] };
}

export default typescript.config(
  { ignores: ["**/dist/", "fixtures/", "coverage/", "**/generated/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.ts", "playground/src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "no-eval": "error",
      "max-lines": ["error", { max: 500, skipBlankLines: true, skipComments: true }],
    },
  },
  { files: ["**/*.ts"], ignores: ["src/**", "playground/src/**"], extends: [typescript.configs.recommended] },
  {
    files: ["playground/src/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [{ regex: "^(\\.\\./|node:)", message: "The playground uses only the public API, in a browser." }],
        },
      ],
    },
  },
  ...layers.flatMap((layer) => [
    { files: [`src/${layer}/**`], rules: importRules(layer, { node: false }) },
    { files: mayUseNode.map((path) => [`src/${layer}/**`, path]), rules: importRules(layer, { node: true }) },
  ]),
);
