import type { Rule } from "eslint";
import { matchServicesOf } from "./services";

function reporting(description: string, isWanted: (code: string) => boolean): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description },
      schema: [],
      messages: { diagnostic: "{{message}} [{{code}}]" },
    },
    create: (context) => ({
      Program() {
        const diagnostics = matchServicesOf(context)?.diagnostics ?? [];
        for (const { code, message, loc } of diagnostics) {
          if (isWanted(code))
            context.report({ loc, messageId: "diagnostic", data: { message, code } });
        }
      },
    }),
  };
}

const unreachable = "match/unreachable-arm";

export const rules = {
  valid: reporting("Report what the compiler refuses in a match", (code) => code !== unreachable),
  "no-unreachable-arm": reporting(
    "Disallow arms and alternatives that no value can reach",
    (code) => code === unreachable,
  ),
};
