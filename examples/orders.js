// An order moves through its states as events arrive, and each step is reported.
import { MatchError } from "match-syntax/runtime";

const FREE_SHIPPING = 50;

function advance(order, event) {
  return match (order.state, event) {
    when "open", { type: "add", item: { price: > 0 } as item } -> ({
      ...order,
      items: [...order.items, item],
    })
    when "open", { type: "pay", amount } if (amount >= total(order)) -> ({
      ...order,
      state: "paid",
    })
    when "open", { type: "pay" } -> order
    when "paid", { type: "ship", tracking: `${carrier}-${/^\d+$/}` } -> ({
      ...order,
      state: "shipped",
      carrier,
    })
    when "open" | "paid", { type: "cancel", reason = "no reason given" } -> ({
      ...order,
      state: "cancelled",
      reason,
    })
  };
}

function total({ items }) {
  const goods = items.reduce((sum, { price }) => sum + price, 0);
  return (
    goods +
    match (goods) {
      when 0 | >= ^FREE_SHIPPING -> 0
      when _ -> 5
    }
  );
}

const describe = (order) => match (order) <
  when <state: "open", items: [<name>]> -> `${name} in the basket, ${total(order)} to pay`
  when <
    state: "open",
    items: [<name>, ...others],
  > -> `${name} and ${others.length} more in the basket, ${total(order)} to pay`
  when <state: "shipped", carrier: String> -> `on its way with ${carrier}`
  when <state> -> state
>;

const events = [
  { type: "add", item: { name: "Kettle", price: 30 } },
  { type: "add", item: { name: "Teapot", price: 25 } },
  { type: "pay", amount: 55 },
  { type: "ship", tracking: "Parcelway-20417" },
  { type: "cancel" },
];

let order = { state: "open", items: [] };
for (const event of events) {
  try {
    order = advance(order, event);
    console.log(`${event.type}: ${describe(order)}`);
  } catch (error) {
    if (!(error instanceof MatchError)) throw error;
    console.log(`${event.type}: refused. ${error.message}`);
  }
}
