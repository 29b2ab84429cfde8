import { useReducer } from "react";
import { reduce } from "./count";

export function Counter() {
  const [count, dispatch] = useReducer(reduce, 0);
  return (
    <main>
      <output>
        {match (count) <
          when 0 -> <i>No clicks</i>
          when 1 -> "One click"
          default -> `${count} clicks`
        >}
      </output>
      <button onClick={() => dispatch({ type: "add", amount: 1 })}>Add</button>
      <button onClick={() => dispatch({ type: "reset" })}>Reset</button>
    </main>
  );
}
