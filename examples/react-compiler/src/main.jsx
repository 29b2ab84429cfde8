import { renderToStaticMarkup } from "react-dom/server";
import { Greeting, Inbox, Result } from "./components.js";

console.log(
  renderToStaticMarkup(
    <>
      <Greeting user={{ name: "Ada" }} />
      <Result state={{ status: "done", items: ["tea"] }} />
      <Inbox open mail={{ unread: [{ subject: "Hi" }] }} />
    </>,
  ),
);
