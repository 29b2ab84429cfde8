import { renderToStaticMarkup } from "react-dom/server";
import { Status } from "./status.jsx";

const page = (path: string) => match (path) {
  when `/status/${code}` -> <Status code={Number(code)} />
  default -> <h1>Home</h1>
};

console.log(renderToStaticMarkup(page(process.argv[2] ?? "/")));
