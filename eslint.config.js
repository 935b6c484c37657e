import js from "@eslint/js";

export default [
  { ignores: [".venv/", "warehouse/", "target/"] },
  {
    files: ["src/jeevan/*/page/*.js"],
    // The page joins them into one script, so tsc is what knows each other's names.
    languageOptions: { sourceType: "script" },
    rules: {
      ...js.configs.recommended.rules,
      "no-undef": "off",
      "no-unused-vars": ["error", { vars: "local", argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      eqeqeq: "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: "Users' text must stay text." })),
      ],
    },
  },
];
