/** The diagnostics of TypeScript 5 and 6, to and from our `Diagnostic`. */
import type ts from "typescript";
import type { Diagnostic } from "../diagnostics";

function fromChain({ messageText, code, category, next }: ts.DiagnosticMessageChain): Diagnostic {
  return { pos: 0, end: 0, code, category, text: messageText, messageChain: next?.map(fromChain) };
}

function toChain({ text, code, category, messageChain }: Diagnostic): ts.DiagnosticMessageChain {
  return { messageText: text, code, category, next: messageChain?.map(toChain) };
}

export function fromClassic(classic: ts.Diagnostic): Diagnostic {
  const { file, start = 0, length = 0, messageText, code, category } = classic;
  return {
    ...(typeof messageText === "string" ? { text: messageText } : fromChain(messageText)),
    fileName: file?.fileName,
    pos: start,
    end: start + length,
    code,
    category,
    relatedInformation: classic.relatedInformation?.map(fromClassic),
    reportsUnnecessary: classic.reportsUnnecessary,
    reportsDeprecated: classic.reportsDeprecated,
  };
}

/** @param fileOf Gives a file that has the user's text. */
export function toClassic(
  diagnostic: Diagnostic,
  fileOf: (fileName: string) => ts.SourceFile | undefined,
): ts.Diagnostic {
  const { fileName, pos, end, code, category } = diagnostic;
  return {
    file: fileName === undefined ? undefined : fileOf(fileName),
    start: pos,
    length: end - pos,
    code,
    category,
    messageText: diagnostic.messageChain?.length ? toChain(diagnostic) : diagnostic.text,
    relatedInformation: diagnostic.relatedInformation?.map((related) => toClassic(related, fileOf)),
    reportsUnnecessary: diagnostic.reportsUnnecessary ? true : undefined,
    reportsDeprecated: diagnostic.reportsDeprecated ? true : undefined,
  };
}

/** A file for placing diagnostics in, which takes no more than its name and its lines. */
export function textFile(typescript: typeof ts, fileName: string, text: string): ts.SourceFile {
  return typescript.createSourceMapSource(fileName, text) as ts.SourceFile;
}

/** The semantic diagnostics that a file of `program` would have if it held `text`. */
export function checkWithText(
  typescript: typeof ts,
  program: ts.Program,
  fileName: string,
  text: string,
): Diagnostic[] {
  const options = program.getCompilerOptions();
  const variant = typescript.createProgram({
    rootNames: program.getRootFileNames(),
    options,
    projectReferences: program.getProjectReferences(),
    oldProgram: program,
    host: {
      ...typescript.createCompilerHost(options),
      getSourceFile: (name, settings) =>
        name === fileName
          ? typescript.createSourceFile(name, text, settings)
          : program.getSourceFile(name),
    },
  });
  return variant.getSemanticDiagnostics(variant.getSourceFile(fileName)).map(fromClassic);
}
