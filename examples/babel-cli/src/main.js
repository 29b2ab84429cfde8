import { sum } from "./sum.js";

match (process.argv.slice(2)) <
  when ["sum", ...numbers] -> console.log(sum(numbers.map(Number)))
  default -> throw new Error("unknown command")
>
