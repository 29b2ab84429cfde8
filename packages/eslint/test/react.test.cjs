const { createLintedProject, expectedIn } = require("./command.cjs");

const components = `import { useEffect, useRef, useState } from "react";
export function Sound({ state }) {
  const label = match (state) { when { text } -> text when 1 -> "one" when _ -> throw new Error("no") };
  const [count] = useState(match (state) { when { start } -> start when _ -> 0 });
  return match (useRef(null) && count) {
    when 0 -> <b>{label}</b>
    when n if (n > 1) -> { const text = label + n; <i>{text}</i>; }
  };
}
export function InArm({ state }) {
  return match (state) {
    when 1 -> useState(1)[0] // ! rules-of-hooks
    when 2 if (useState(2)[0]) -> 2 // ! rules-of-hooks
    when _ -> useState(3)[0] // ! rules-of-hooks
  };
}
export function AfterReturn({ state }) {
  match (state) { when 1 -> { return null; } when _ -> {} }
  const [count] = useState(0); // ! rules-of-hooks
  return <p>{count}</p>;
}
export function ReadsRef({ state }) {
  const ref = useRef(0);
  return match (state) {
    when { on: true } -> <p>{ref.current}</p> // ! refs
    when _ -> null
  };
}
export function Tests({ state, id }) {
  const ref = useRef(0);
  const name = state is { user: String } ? user : "";
  useEffect(() => { if (state is { title }) document.title = title; }, [state]);
  useEffect(() => { if (state is ^id) document.title = name; }, [state, name]); // ! exhaustive-deps
  return state is [first] && <p>{first}{ref.current}</p>; // ! refs
}
export function AfterTest({ state }) {
  return state is [first] && useState(first)[0]; // ! rules-of-hooks
}
export function NoMatch({ id }) {
  const [count, setCount] = useState(0);
  setCount(1); // ! set-state-in-render
  useEffect(() => { document.title = id; }, []); // ! exhaustive-deps
  return <p>{count}</p>;
}
`;
const sources = { "src/a.jsx": components, "src/b.tsx": components };

const project = createLintedProject("react", {
  ...sources,
  "eslint.config.js": `import match from "@match-syntax/eslint";
    import hooks from "eslint-plugin-react-hooks";
    export default [{ files: ["**/*.{jsx,tsx}"] }, hooks.configs.flat.recommended, match.configs.recommended];`,
});

test("the rules of hooks and of React Compiler report the faults, and nothing else", () => {
  expect(project.lint("src")).toEqual(expectedIn(sources));
});

test("React Compiler's reports point at the source, and quote no compiled code", () => {
  const report = project.messages("src/b.tsx").find(({ ruleId }) => ruleId === "react-hooks/refs");
  expect(report).toMatchObject({ line: 25, column: 30, endLine: 25, endColumn: 41 });
  expect(report.message).toMatch(/b\.tsx:25:30: Cannot access ref/);
  expect(report.message).not.toContain(" | ");
});
