import type ts from "typescript";
import { textFile } from "../report/classic";
import { COMPILER_NUMBER, messages } from "../diagnostics";
import { findHelpersFault } from "../helpers-file";
import { defaultSettings, readSettings } from "../report/settings";
import { describeUnsupported, generationOf } from "../versions";
import { completePattern } from "./completions";
import { diagnosticRequests } from "./diagnostics";
import type { Setup } from "./diagnostics";
import { Documents } from "./documents";
import { addMissingArms } from "./missing-arms";
import { outlineRequests } from "./outline";
import { findRenameLocations } from "./rename";
import { movedRequests } from "./requests";
import { moveResult } from "./results";

/** The second is for a match with no arms at all. */
const fixableCodes = [messages["not-exhaustive"].number, COMPILER_NUMBER];

function createService(
  typescript: typeof ts,
  info: ts.server.PluginCreateInfo,
  setup: Setup,
): ts.LanguageService {
  const service = info.languageService;
  const documents = new Documents(typescript, info.languageServiceHost, service);
  const { projectionOf } = documents;
  const moved = { ...service, ...movedRequests(documents) };

  return {
    ...moved,
    ...diagnosticRequests(documents, setup),
    ...outlineRequests(documents),
    findRenameLocations: findRenameLocations(documents),

    getCompletionsAtPosition(fileName, position, options, format) {
      const inScope = (offset: number): ts.CompletionInfo | undefined =>
        moved.getCompletionsAtPosition(fileName, offset, {}, format);
      const inPattern =
        projectionOf(fileName) && completePattern(documents, fileName, position, inScope);
      return inPattern ?? moved.getCompletionsAtPosition(fileName, position, options, format);
    },

    getSupportedCodeFixes: (fileName) => [
      ...service.getSupportedCodeFixes(fileName),
      ...fixableCodes.map(String),
    ],

    getCodeFixesAtPosition(fileName, start, end, codes, format, preferences) {
      const map = projectionOf(fileName)?.map;
      const isOurs = codes.some((code) => fixableCodes.includes(code));
      const own = isOurs ? addMissingArms(documents, fileName, start, format) : [];
      const from = map ? map.toGenerated(start) : start;
      if (from === undefined) return own;
      const fixes = service.getCodeFixesAtPosition(
        fileName,
        from,
        from + end - start,
        codes,
        format,
        preferences,
      );
      return [...own, ...(moveResult(fixes, fileName, projectionOf) ?? [])];
    },

    toLineColumnOffset(fileName, position) {
      const source = projectionOf(fileName)?.source;
      if (source !== undefined)
        return textFile(typescript, fileName, source).getLineAndCharacterOfPosition(position);
      return service.toLineColumnOffset?.(fileName, position) ?? { line: 0, character: 0 };
    },
  };
}

/** The server enables its plugins again, over the same service, when it reloads a tsconfig.json. */
const setupByProject = new WeakMap<ts.server.Project, Setup>();

function readSetup(version: string, config: Record<string, unknown>): Setup {
  const settings = readSettings(config);
  if ("error" in settings) return { settings: defaultSettings, fault: settings.error };
  return {
    settings,
    fault: generationOf(version) ? findHelpersFault() : describeUnsupported(version),
  };
}

export function createPlugin({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  return {
    create(info) {
      const known = setupByProject.get(info.project);
      const setup = Object.assign(known ?? {}, readSetup(typescript.version, info.config));
      setupByProject.set(info.project, setup);
      return known ? info.languageService : createService(typescript, info, setup);
    },
  };
}
