// Tests are plain JavaScript and load the built packages, as users do.
export default {
  testMatch: ["**/*.test.cjs"],
  // `npm run test:stacks` runs these.
  testPathIgnorePatterns: ["/node_modules/", "<rootDir>/test/stacks/"],
  modulePathIgnorePatterns: ["<rootDir>/dist/", "/dist/(cjs|esm)/package.json"],
  transform: {},
  // By default Jest leaves one core idle, which is half of a small machine.
  maxWorkers: "100%",
  testTimeout: 300_000,
};
