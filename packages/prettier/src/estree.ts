import type { Printer } from "prettier";
import * as estreePlugin from "prettier/plugins/estree";

/** Prettier's own printer for JavaScript. Its older versions do not declare the export. */
export const estree: Required<Printer> = Object(estreePlugin).printers.estree;
