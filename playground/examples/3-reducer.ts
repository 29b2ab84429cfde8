// A reducer
type State = { status: "idle" | "loading" | "done"; items: string[] };
type Action =
  | { type: "fetch" }
  | { type: "loaded"; items: string[] }
  | { type: "reset" };

// Two subjects take two patterns. The playground does not check types.
const reducer = (state: State, action: Action): State =>
  match (state.status, action) {
    when "idle" | "done", { type: "fetch" } ->
      ({ ...state, status: "loading" })
    when "loading", { type: "loaded", items } ->
      ({ status: "done", items })
    when _, { type: "reset" } -> ({ status: "idle", items: [] })
    default -> state
  };

let state: State = { status: "idle", items: [] };
const actions: Action[] = [
  { type: "fetch" },
  { type: "loaded", items: ["tea"] },
  { type: "reset" },
];
for (const action of actions) {
  state = reducer(state, action);
  console.log(action.type, state);
}
