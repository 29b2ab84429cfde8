/** Prints a plan, for tests and for people who work on the compiler. */
import type { Located } from "../tree/nodes";
import { located } from "../tree/walk";
import type { DecisionTree } from "./decision-tree";
import type { MatchPlan } from "./plan";
import type { Constant, Loop, Step } from "./steps";

export function printPlan({ inputs, rows, tree }: MatchPlan, source: string): string {
  const textOf = ({ start, end }: Located): string => source.slice(start, end);

  /** Prints a field of a place or condition. Places are `$0`, `$1` and so on. */
  function printField(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map(printField).join(", ")}]`;
    if (typeof value !== "object" || value === null) return JSON.stringify(value);
    if ("type" in value) return `\`${textOf(located(value as { type: string }))}\``;
    if ("at" in value && "id" in value) return `$${String(value.id)}`;
    return "value" in value ? printConstant(value as Constant) : printFields(value);
  }

  function printConstant({ value, written }: Constant): string {
    return written ? textOf(located(written)) : (JSON.stringify(value) ?? "undefined");
  }

  function printFields(fields: object): string {
    const shown = Object.entries(fields).flatMap(([key, value]) => {
      if (key === "id" || key === "at" || value === undefined || value === false) return [];
      return key === "kind" ? String(value) : value === true ? key : `${key}=${printField(value)}`;
    });
    return shown.join(" ");
  }

  const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
  const block = (head: string, lines: string[]): string[] => [head, ...indent(lines)];

  function printStep(step: Step): string[] {
    switch (step.kind) {
      case "read":
        return [`$${step.place.id} = ${printFields(step.place)}${step.isEarly ? " (early)" : ""}`];
      case "test": {
        const { steps = [], ...condition } = step.condition as Partial<Loop>;
        return block(`test $${step.place.id} ${printFields(condition)}`, steps.flatMap(printStep));
      }
      case "bind":
        return [`bind ${step.variable.name} = $${step.place.id}`];
      case "or":
        return step.alternatives.flatMap((steps, index) =>
          block(index === 0 ? "either" : "or", steps.flatMap(printStep)),
        );
      case "not":
        return block("not", step.steps.flatMap(printStep));
      case "guard":
        return ["guard"];
    }
  }

  function printTree(decisions: DecisionTree): string[] {
    return decisions.flatMap((decision) => {
      switch (decision.kind) {
        case "read":
          return printStep(decision);
        case "if":
          return block(printStep(decision.test).join(), printTree(decision.then));
        case "switch": {
          const cases = decision.cases.flatMap(({ constants, then }) =>
            block(`case ${constants.map(printConstant).join(", ")}`, printTree(then)),
          );
          return block(`switch $${decision.place.id}`, cases);
        }
        case "arm": {
          const number = rows.findIndex(({ arm }) => arm === decision.row.arm) + 1;
          return block(`arm ${number}`, decision.row.steps.flatMap(printStep));
        }
      }
    });
  }

  const subjects = inputs.flatMap((place) => printStep({ kind: "read", place }));
  return [...subjects, ...printTree(tree)].join("\n");
}
