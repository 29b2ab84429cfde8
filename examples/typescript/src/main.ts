import { area, parse } from "./shapes.js";

match (parse(process.argv.slice(2))) {
  when undefined -> console.log("Usage: circle 2, or rectangle 3x4")
  when shape -> console.log(area(shape))
}
