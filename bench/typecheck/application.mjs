// An application of about 10,600 lines in 111 modules, 16 of which hold matches.
import { source } from "./sources.mjs";

const MODULES = 111;
const MODULES_WITH_MATCHES = 16;
const MATCHES_PER_MODULE = 3;

/** Ordinary code: interfaces, generics, a class, callbacks and promises, built on two other modules. */
function ordinaryCode(n) {
  const [near, far] = [n - 1, n >> 1];
  const imports =
    n === 0
      ? `type Parent = { id: string; total: number };
const loadParents = async (_path: string): Promise<Parent[]> => [];`
      : `import type { Order${near} as Parent } from "./module${near}.js";
import { load${far} as loadParents } from "./module${far}.js";`;
  return `import { EventEmitter } from "node:events";
import { readFile } from "node:fs/promises";
${imports}

export interface Line${n} {
  sku: string;
  quantity: number;
  price: { amount: number; currency: "EUR" | "USD" };
  note${n}?: string;
}

export interface Order${n} {
  id: string;
  total: number;
  lines: readonly Line${n}[];
  parent?: Pick<Parent, "id" | "total">;
  status: "open" | "paid" | "sent";
}

type Patch<Value> = { [Key in keyof Value]?: Value[Key] | ((old: Value[Key]) => Value[Key]) };

export function groupBy${n}<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key) {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}

export class Store${n}<Item extends Order${n}> extends EventEmitter {
  readonly #items = new Map<string, Item>();

  add(item: Item): this {
    if (this.#items.has(item.id)) throw new RangeError(\`\${item.id} is taken\`);
    this.#items.set(item.id, item);
    this.emit("add", item);
    return this;
  }

  update(id: string, patch: Patch<Order${n}>): Item | undefined {
    const old = this.#items.get(id);
    if (!old) return undefined;
    const total = typeof patch.total === "function" ? patch.total(old.total) : patch.total;
    const item = { ...old, total: total ?? old.total };
    this.#items.set(id, item);
    return item;
  }

  select<Key extends keyof Item>(key: Key, value: Item[Key]): Item[] {
    return [...this.#items.values()]
      .filter((item) => item[key] === value)
      .sort((left, right) => left.id.localeCompare(right.id));
  }
}

export function summarize${n}(orders: Order${n}[]) {
  const lines = orders.flatMap(({ id, lines }) => lines.map((line) => ({ ...line, id })));
  return [...groupBy${n}(lines, ({ price }) => price.currency)].map(([currency, group]) => ({
    currency,
    sum: group.reduce((sum, { price, quantity }) => sum + price.amount * quantity, 0),
    skus: new Set(group.map(({ sku }) => sku.match(/^\\w+/)?.[0] ?? sku)),
    notes: Object.fromEntries(group.map(({ id, note${n} }) => [id, note${n} ?? null] as const)),
  }));
}

export async function load${n}(path: string): Promise<Order${n}[]> {
  const [text, parents] = await Promise.all([readFile(path, "utf8"), loadParents(path)]);
  const store = new Store${n}<Order${n}>();
  for (const [index, row] of text.split("\\n").entries()) {
    const [id = "", sku = "", amount = "0"] = row.split(",").map((cell) => cell.trim());
    const line: Line${n} = { sku, quantity: index, price: { amount: Number(amount), currency: "EUR" } };
    try {
      store.add({
        id,
        total: line.price.amount * line.quantity,
        lines: [line],
        parent: parents.find((parent) => parent.id === id),
        status: "open",
      });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      store.update(id, { total: (old) => old + line.price.amount });
    }
  }
  return store.select("status", "open");
}
`;
}

export const matchCount = MODULES_WITH_MATCHES * MATCHES_PER_MODULE;

/** The files by name, with the matches in one style. With `isBroken`, some lack an arm. */
export function application(style, isBroken = false) {
  const spacing = Math.floor(MODULES / MODULES_WITH_MATCHES);
  return Object.fromEntries(
    Array.from({ length: MODULES }, (_, n) => {
      const hasMatches = n % spacing === 0 && n / spacing < MODULES_WITH_MATCHES;
      const matches = hasMatches ? source(style, MATCHES_PER_MODULE, isBroken) : "";
      return [`module${n}.ts`, ordinaryCode(n) + matches];
    }),
  );
}
