import type * as t from "@babel/types";
import type { Analysis } from "../check/analyze";
import { adoptOrphans } from "./comments";
import type { FileContext } from "./context";
import { Module } from "./module";
import type { ModuleOptions } from "./module";
import { Names } from "./names";
import { lowerStatement } from "./statements";

/** Replaces every match in `file` by standard nodes. */
export function emit(
  file: t.File,
  source: string,
  analysis: Analysis,
  options: ModuleOptions & Pick<FileContext, "isInstrumented">,
): void {
  const { program } = file;
  const names = new Names(source, analysis.scopes.offsetsOf.keys());
  const module = new Module(program, analysis.scopes, names, options);
  const shared = {
    analysis,
    module,
    isInstrumented: options.isInstrumented,
    names,
    comments: file.comments ?? [],
    pending: new Set(analysis.scopes.holdsMatch),
    hoisting: new Map(),
    fresh: names.forFunction(),
  };
  program.body = program.body.flatMap((statement) => {
    const declaration = "declaration" in statement ? statement.declaration : statement;
    if (!analysis.scopes.holdsMatch.has(statement)) return statement;
    const range = { start: Number(statement.start), end: Number(statement.end) };
    const emitted = lowerStatement(statement, {
      ...shared,
      isHoisted: declaration?.type === "FunctionDeclaration",
    });
    adoptOrphans(range, emitted, shared.comments);
    return emitted;
  });
  module.finish();
}
