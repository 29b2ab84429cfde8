/** The Prettier plugin. It takes over Prettier's JavaScript parsers, and extends their printer. */
import "./version";
import type { Parser, Printer } from "prettier";
import { extendParser } from "./parser";
import { printer } from "./printer";

export const parsers: Record<string, Parser> = {
  babel: extendParser("babel"),
  "babel-flow": extendParser("babel-flow"),
  "babel-ts": extendParser("babel-ts"),
  typescript: extendParser("typescript"),
  flow: extendParser("flow"),
  acorn: extendParser("acorn"),
  espree: extendParser("espree"),
  meriyah: extendParser("meriyah"),
};

export const printers: Record<string, Printer> = { estree: printer };
