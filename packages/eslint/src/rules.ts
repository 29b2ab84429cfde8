import type { Diagnostic } from "babel-plugin-match/parser";
import type { Rule } from "eslint";
import { matchServicesOf } from "./services";
import type { MatchServices } from "./services";

function suggestionsFor({ suggestion }: Diagnostic): Rule.SuggestionReportDescriptor[] {
  if (!suggestion) return [];
  const { description, edits } = suggestion;
  const fix = (): Rule.Fix[] =>
    edits.map(({ start, end, text }) => ({ range: [start, end], text }));
  return [{ messageId: "suggestion", data: { description }, fix }];
}

function reporting(
  description: string,
  select: (services: MatchServices) => Diagnostic[],
): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description },
      hasSuggestions: true,
      schema: [],
      messages: { diagnostic: "{{message}} [{{code}}]", suggestion: "{{description}}" },
    },
    create: (context) => ({
      Program() {
        const services = matchServicesOf(context);
        for (const diagnostic of services ? select(services) : []) {
          const { code, message, start, end } = diagnostic;
          const { sourceCode } = context;
          context.report({
            loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
            messageId: "diagnostic",
            data: { message, code },
            suggest: suggestionsFor(diagnostic),
          });
        }
      },
    }),
  };
}

export const isUnreachable = ({ code }: Diagnostic): boolean => code === "match/unreachable-arm";

export const rules = {
  valid: reporting("Report what the compiler refuses in a match", ({ diagnostics }) =>
    diagnostics.filter((diagnostic) => !isUnreachable(diagnostic)),
  ),
  "no-unreachable-arm": reporting(
    "Disallow arms and alternatives that no value can reach",
    ({ diagnostics }) => diagnostics.filter(isUnreachable),
  ),
  "no-pitfall": reporting(
    "Disallow valid matches and patterns that seldom do what was meant",
    ({ pitfalls }) => pitfalls,
  ),
};
