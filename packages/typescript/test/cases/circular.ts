export function count() {
  let total = null;
  for (;;) total = match (total) { when null -> 0 when _ -> total + 1 };
  //               ^ 990007 [match/circular-type]
}
