export function work(rounds) {
  let total = 0;
  for (let pass = 1; pass <= rounds; pass++) {
    for (let i = 1; i <= 100; i++) {
      const row = `${(i * 1.25 + (pass % 50)).toFixed(2)};${i / 8};${String(i).padStart(3, "0")}`;
      total += row.length + Number(row.slice(0, row.indexOf(";")));
    }
  }
  return total;
}
