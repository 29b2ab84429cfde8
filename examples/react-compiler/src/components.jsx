export function Result({ state }) {
  return match (state) {
    when { status: "loading" } -> <p>Loading</p>
    when { status: "done", items: [] } -> <p>Nothing</p>
    when { status: "done", items } -> {
      const rows = items.map((item) => <li key={item}>{item}</li>);
      <ul>{rows}</ul>;
    }
  };
}

export function Greeting({ user }) {
  const tone = match (user) {
    when { admin: true } -> "formal"
    default -> "plain"
  };
  return (
    <h1 className={tone}>
      Hello,{" "}
      {match (user) <
        when <name: String> if (name !== "") -> name
        when <id: Number> -> <i>{id}</i>
      >}
    </h1>
  );
}

export function Inbox({ open, mail }) {
  return (
    <aside>
      {open && match (mail.unread) {
        when [] -> "Empty"
        when [{ subject }, ...] -> <b>{subject}</b>
      }}
    </aside>
  );
}
