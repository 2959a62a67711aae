export function work(rounds) {
  let total = 0;
  for (let pass = 1; pass <= rounds; pass++) {
    const names = [];
    for (let k = 1; k <= 1000; k++) names.push(`n${k}`);
    total += names.length - 1 + names[500].length;
  }
  return total;
}
