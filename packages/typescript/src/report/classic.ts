/** Converts between a `Problem` and a diagnostic of TypeScript 5 and 6. */
import type ts from "typescript";
import type { Problem } from "./problem";

function fromChain({ messageText, code, category, next }: ts.DiagnosticMessageChain): Problem {
  return { pos: 0, end: 0, code, category, text: messageText, messageChain: next?.map(fromChain) };
}

function toChain({ text, code, category, messageChain }: Problem): ts.DiagnosticMessageChain {
  return { messageText: text, code, category, next: messageChain?.map(toChain) };
}

export function toProblem(diagnostic: ts.Diagnostic): Problem {
  const { file, start = 0, length = 0, messageText, code, category } = diagnostic;
  return {
    ...(typeof messageText === "string" ? { text: messageText } : fromChain(messageText)),
    fileName: file?.fileName,
    pos: start,
    end: start + length,
    code,
    category,
    relatedInformation: diagnostic.relatedInformation?.map(toProblem),
    reportsUnnecessary: diagnostic.reportsUnnecessary,
    reportsDeprecated: diagnostic.reportsDeprecated,
  };
}

/** @param fileOf Gives a file that has the user's text. */
export function toDiagnostic(
  problem: Problem,
  fileOf: (fileName: string) => ts.SourceFile | undefined,
): ts.Diagnostic {
  const { fileName, pos, end, code, category } = problem;
  return {
    file: fileName === undefined ? undefined : fileOf(fileName),
    start: pos,
    length: end - pos,
    code,
    category,
    messageText: problem.messageChain?.length ? toChain(problem) : problem.text,
    relatedInformation: problem.relatedInformation?.map((related) => toDiagnostic(related, fileOf)),
    reportsUnnecessary: problem.reportsUnnecessary ? true : undefined,
    reportsDeprecated: problem.reportsDeprecated ? true : undefined,
  };
}

/** A file for placing diagnostics in, which takes no more than its name and its lines. */
export function textFile(typescript: typeof ts, fileName: string, text: string): ts.SourceFile {
  return typescript.createSourceMapSource(fileName, text) as ts.SourceFile;
}
