/** Converts a `switch` to a match that is returned, assigned, or else a statement. */
import type * as t from "@babel/types";
import { asMatch, located, nodeTest, rangeOf, unwrap } from "babel-plugin-match/internal";
import type { Edit, Range, Variable } from "babel-plugin-match/internal";
import { Draft } from "../code/draft";
import type { Arm } from "../code/draft";
import { breaksIn, jumpsFar, ownNodesIn } from "../code/flow";
import { refuse } from "../code/refusal";
import { chooseName, contains } from "../code/source";
import type { Source } from "../code/source";
import { copyLoneStatement, copyResult, dropReturns } from "../code/value-block";
import type { MigrationContext, Site } from "../site";
import { findLastBreaks, readClauses, writeHead } from "./clauses";
import type { Clause } from "./clauses";
import { findReliance, onlyAssertsNever } from "./exhaustiveness";

const takesName = nodeTest("ArrowFunctionExpression", "FunctionExpression", "ClassExpression");

/** Whether every path through a statement ends in `return value` or `throw`. */
function endsInResult(statement: t.Statement | null | undefined): boolean {
  if (statement?.type === "BlockStatement") return endsInResult(statement.body.at(-1));
  if (statement?.type === "IfStatement") {
    return endsInResult(statement.consequent) && endsInResult(statement.alternate);
  }
  return statement?.type === "ReturnStatement"
    ? Boolean(statement.argument)
    : statement?.type === "ThrowStatement";
}

function lastAssignment({ statements }: Clause): t.AssignmentExpression | undefined {
  const last = statements.at(-1);
  const node = last?.type === "ExpressionStatement" ? last.expression : undefined;
  return node?.type === "AssignmentExpression" && node.operator === "=" ? node : undefined;
}

const throws = ({ statements }: Clause): boolean => statements.at(-1)?.type === "ThrowStatement";

class SwitchConverter {
  readonly #source: Source;
  readonly #draft: Draft;
  readonly #clauses: Clause[];
  /** Whether a value that no clause takes may throw. If not, it must get an empty arm. */
  readonly #isTotal: boolean;

  constructor(
    readonly node: t.SwitchStatement,
    readonly context: MigrationContext,
  ) {
    const { source, exhaustive } = context;
    this.#source = source;
    this.#draft = new Draft(source, node);
    if (unwrap(node.discriminant).type === "BooleanLiteral") {
      refuse("its cases are conditions, which read better as `if` and `else`");
    }
    const clauses = readClauses(node, context);
    const fallback = clauses.find(({ isDefault }) => isDefault);
    const dropsDefault =
      exhaustive && source.isTyped && fallback && onlyAssertsNever(fallback, context);
    const reliance = fallback ? undefined : findReliance(node, clauses, source);
    if (reliance === "inferred") {
      refuse(
        "an empty default arm could add `undefined` to the function's type. Give it a return type",
      );
    }
    if (reliance && !exhaustive)
      refuse("the types rely on it having no `default`. Add --exhaustive");
    this.#clauses = dropsDefault ? clauses.slice(0, -1) : clauses;
    this.#isTotal = Boolean(fallback ?? reliance);
  }

  convert(): Edit {
    const statements = this.#clauses.flatMap((clause) => clause.statements);
    const canBeValue =
      breaksIn(statements).length === 0 && !jumpsFar(statements) && !this.#clauses.every(throws);
    return (
      (canBeValue ? (this.#toReturn() ?? this.#toAssignment()) : undefined) ?? this.#toStatement()
    );
  }

  #toReturn(): Edit | undefined {
    const draft = this.#draft;
    if (!this.#clauses.every(({ statements }) => endsInResult(statements.at(-1)))) return undefined;
    const next = this.#isTotal ? undefined : this.#source.siblingOf(this.node, 1);
    const fallback = next && copyLoneStatement([next], draft);
    if (!this.#isTotal && !fallback) return undefined;

    const arms = this.#writeArms(({ statements, bodyRange }) => {
      const lone = copyLoneStatement(statements, draft);
      if (lone) return lone;
      dropReturns(statements, draft, false);
      return draft.block(draft.copyStatements(statements, bodyRange));
    });
    if (next && fallback) arms.push({ origin: rangeOf(next), head: "default", body: fallback });
    return this.#finishValue("return ", arms, rangeOf(this.node, next));
  }

  #toAssignment(): Edit | undefined {
    const source = this.#source;
    const draft = this.#draft;
    const assignments = this.#clauses.filter((clause) => !throws(clause)).map(lastAssignment);
    const target = assignments[0]?.left;
    if (!this.#isTotal || !target || !/^(?:this\.#?)?[\w$]+$/.test(source.textOf(target)))
      return undefined;
    const variable = source.variableOf(target);
    const setsTarget = (each: t.AssignmentExpression | undefined): boolean =>
      each !== undefined &&
      source.textOf(each.left) === source.textOf(target) &&
      source.variableOf(each.left) === variable &&
      // An anonymous function gets its name from the assignment.
      !takesName(unwrap(each.right));
    const isLocal = variable && contains(rangeOf(this.node), rangeOf(variable.declaredBy));
    const isShort = this.#clauses.every(({ statements }) => statements.length === 1);
    if (!isShort || isLocal || !assignments.every(setsTarget)) return undefined;

    const arms = this.#writeArms((clause) => {
      const assignment = lastAssignment(clause);
      return assignment
        ? copyResult(assignment.right, draft)
        : String(copyLoneStatement(clause.statements, draft));
    });
    const declaration = variable && this.#findDeclaration(variable, assignments.length);
    const [declarator] = declaration?.declarations ?? [];
    if (!declaration || !declarator) {
      return this.#finishValue(`${source.textOf(target)} = `, arms, rangeOf(this.node));
    }
    const writes = variable.references.filter(({ isWrite }) => isWrite);
    const keyword = writes.length === assignments.length ? "const" : "let";
    return this.#finishValue(
      `${keyword} ${draft.copy(declarator.id)} = `,
      arms,
      rangeOf(declaration, this.node),
    );
  }

  /** The `let name;` just above, if nothing can see the variable before the `switch` has set it. */
  #findDeclaration(variable: Variable, assignmentCount: number): t.VariableDeclaration | undefined {
    const source = this.#source;
    const previous = source.siblingOf(this.node, -1);
    if (previous?.type !== "VariableDeclaration" || previous.kind !== "let") return undefined;
    const [declarator, ...others] = previous.declarations;
    if (
      declarator !== variable.declaredBy ||
      declarator.init ||
      declarator.definite ||
      others.length > 0
    )
      return undefined;
    // In a case, the declaration is in scope in the cases below.
    if (source.parentOf(previous)?.type === "SwitchCase") return undefined;
    const home = source.functionAround(this.node);
    const isHoisted = (inner: t.Function | undefined): boolean =>
      inner !== undefined &&
      inner !== home &&
      (inner.type === "FunctionDeclaration" || isHoisted(source.functionAround(inner)));
    const early = variable.references.filter(
      ({ id }) => id.start < located(this.node).end || isHoisted(source.functionAround(id)),
    );
    return early.length === assignmentCount ? previous : undefined;
  }

  #toStatement(): Edit {
    const source = this.#source;
    const draft = this.#draft;
    const removed = this.#clauses.flatMap(({ statements }) => findLastBreaks(statements));
    const kept = this.#clauses
      .flatMap(({ statements }) => breaksIn(statements))
      .filter((each) => !removed.includes(each));
    const parent = source.parentOf(this.node);
    const ownLabel = parent?.type === "LabeledStatement" ? parent.label.name : undefined;
    const label = ownLabel ?? this.#chooseLabel();
    draft.edits.push(
      ...removed.map((each) => source.remove(rangeOf(each))),
      ...kept
        .map(located)
        .map(({ start }) => ({ start, end: start + "break".length, text: `break ${label}` })),
    );

    const arms = this.#writeArms(({ statements, bodyRange }) => {
      const [only, ...others] = statements;
      if (only?.type === "ThrowStatement" && others.length === 0)
        return String(copyLoneStatement(statements, draft));
      const isLone =
        only?.type === "ExpressionStatement" && others.length === 0 && !asMatch(only.expression);
      return isLone
        ? draft.copyOperand(only.expression)
        : draft.block(draft.copyStatements(statements, bodyRange));
    });
    const replaced = rangeOf(this.node);
    if (!this.#isTotal) {
      arms.push({
        origin: { start: replaced.end, end: replaced.end },
        head: "default",
        body: "{}",
      });
    }
    const prefix = kept.length > 0 && !ownLabel ? `${label}: ` : "";
    return draft.finish(replaced, prefix + draft.match(this.node.discriminant, arms, replaced));
  }

  /** A label that is named after the subject, and that its function does not use yet. */
  #chooseLabel(): string {
    const source = this.#source;
    const body = source.functionAround(this.node)?.body ?? source.program;
    const taken = ownNodesIn([body])
      .filter(nodeTest("LabeledStatement"))
      .map(({ label }) => label.name);
    const [, word = "value"] = /([a-z]+)$/i.exec(source.textOf(this.node.discriminant)) ?? [];
    const base = `on${word.charAt(0).toUpperCase()}${word.slice(1)}`;
    return chooseName(base, (label) => taken.includes(label));
  }

  #writeArms(writeBody: (clause: Clause) => string): Arm[] {
    return this.#clauses.map((clause) => ({
      origin: clause.range,
      head: writeHead(clause, this.#draft, this.context),
      body: writeBody(clause),
    }));
  }

  #finishValue(prefix: string, arms: Arm[], replaced: Range): Edit {
    const draft = this.#draft;
    const following = this.#source.text
      .slice(replaced.end)
      .replace(/^(?:[ \t]|\/\*.*?\*\/|\/\/.*)*/, "");
    const next = this.#source.siblingOf(this.node, 1);
    const mayJoinNext =
      /^[^\r\n}]/.test(following) ||
      (next &&
        located(next).start >= replaced.end &&
        /^[([`+\-/<]/.test(this.#source.textOf(next)));
    const match = draft.match(this.node.discriminant, arms, replaced);
    return draft.finish(replaced, prefix + match + (mayJoinNext ? ";" : draft.semicolon));
  }
}

export function findSwitches(context: MigrationContext): Site[] {
  return context.source.nodes.filter(nodeTest("SwitchStatement")).map((node) => ({
    kind: "switch",
    node,
    convert: () => new SwitchConverter(node, context).convert(),
  }));
}
