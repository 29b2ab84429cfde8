import base from "../../jest.config.mjs";

export default { ...base, rootDir: ".", testPathIgnorePatterns: ["/node_modules/"] };
