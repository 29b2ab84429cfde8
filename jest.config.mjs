// Tests are plain JavaScript and load the built packages, as users do.
export default {
  testMatch: ["**/*.test.cjs"],
  modulePathIgnorePatterns: ["/dist/(cjs|esm)/package.json"],
  transform: {},
  testTimeout: 300_000,
};
