/** The plugin extends Prettier's own printer, so with another major version it could damage code. */
import { version } from "prettier";

if (parseInt(version) !== 3) {
  throw new Error(
    `@match-syntax/prettier needs Prettier 3, but found ${version}. Install prettier@3.`,
  );
}
