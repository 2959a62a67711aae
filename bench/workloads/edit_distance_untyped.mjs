function distance(s, t) {
  const d = Array.from({ length: s.length + 1 }, () => new Array(t.length + 1).fill(0));
  for (let i = 0; i <= s.length; i++) d[i][0] = i;
  for (let j = 0; j <= t.length; j++) d[0][j] = j;
  for (let i = 1; i <= s.length; i++) {
    for (let j = 1; j <= t.length; j++) {
      const cost = s[i - 1] === t[j - 1] ? 0 : 1;
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost);
    }
  }
  return d[s.length][t.length];
}

export function work(rounds) {
  let total = 0;
  for (let pass = 1; pass <= rounds; pass++) {
    total += distance(`the quick brown fox jumps over ${pass % 10}`, "a quack brawn box dumps oven lazily");
  }
  return total;
}
