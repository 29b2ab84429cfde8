import type ts from "typescript";
import { textFile } from "../report/classic";
import { defaultSettings, isPluginName, readSettings } from "../report/settings";
import { describeUnsupported, generationOf } from "../versions";
import { bracketRequests } from "./brackets";
import { callHierarchyRequests } from "./call-hierarchy";
import { codeFixRequests } from "./code-fixes";
import { completionRequests } from "./completions";
import { diagnosticRequests } from "./diagnostics";
import type { Setup } from "./diagnostics";
import { Documents } from "./documents";
import { outlineRequests } from "./outline";
import { refactorRequests } from "./refactors";
import { referenceRequests } from "./references";
import { mappedRequests } from "./requests";

function createService(
  typescript: typeof ts,
  info: ts.server.PluginCreateInfo,
  setup: Setup,
): ts.LanguageService {
  const service = info.languageService;
  const documents = new Documents(typescript, info.languageServiceHost, service);
  const { projectionOf } = documents;
  const mapped = { ...service, ...mappedRequests(documents) };

  return {
    ...mapped,
    ...bracketRequests(documents),
    ...callHierarchyRequests(documents),
    ...codeFixRequests(documents),
    ...completionRequests(documents, mapped),
    ...diagnosticRequests(documents, setup),
    ...outlineRequests(documents),
    ...refactorRequests(documents),
    ...referenceRequests(documents),

    toLineColumnOffset(fileName, position) {
      const source = projectionOf(fileName)?.source;
      if (source !== undefined)
        return textFile(typescript, fileName, source).getLineAndCharacterOfPosition(position);
      return service.toLineColumnOffset?.(fileName, position) ?? { line: 0, character: 0 };
    },
  };
}

/**
 * The server enables its plugins again, over the same service, when it reloads a tsconfig.json. It
 * may also load two copies of this one, the project's and the editor's, so they share this key.
 */
const setupKey = Symbol.for("match-syntax.editor-setup");

/** A copy that the editor brings is given no options, so it reads the project's entry itself. */
function configOf({ config, project }: ts.server.PluginCreateInfo): Record<string, unknown> {
  const { plugins } = project.getCompilerOptions();
  const entries: unknown[] = config.global && Array.isArray(plugins) ? plugins : [];
  return entries.find((entry) => isPluginName(Object(entry).name)) ?? config;
}

function readSetup(version: string, config: Record<string, unknown>): Setup {
  const settings = readSettings(config);
  if ("error" in settings) return { settings: defaultSettings, fault: settings.error };
  return {
    settings,
    fault: generationOf(version) ? undefined : describeUnsupported(version),
  };
}

export function createPlugin({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  return {
    create(info) {
      const project: ts.server.Project & { [setupKey]?: Setup } = info.project;
      const known = project[setupKey];
      const setup = Object.assign(known ?? {}, readSetup(typescript.version, configOf(info)));
      project[setupKey] = setup;
      return known ? info.languageService : createService(typescript, info, setup);
    },
  };
}
