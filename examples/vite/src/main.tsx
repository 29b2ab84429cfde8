import { createRoot } from "react-dom/client";
import { Counter } from "./Counter";

match (document.getElementById("root")) {
  when HTMLElement as root -> createRoot(root).render(<Counter />)
  default -> throw new Error("the page has no #root")
}
