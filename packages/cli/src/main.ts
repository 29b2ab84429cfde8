import { Command } from "commander";
import { initCommand } from "./init/command";
import { migrateCommand } from "./migrate/command";
import { UserError } from "./user-error";

const program = new Command("match-syntax")
  .description("Pattern matching for JavaScript and TypeScript")
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it lies outside `rootDir`
  .version(require("../package.json").version)
  .addCommand(initCommand)
  .addCommand(migrateCommand);

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof UserError)) throw error;
  program.error(`error: ${error.message}`);
});
