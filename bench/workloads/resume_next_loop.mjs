let calls = 0;

function gcd(a, b) {
  calls++;
  return b === 0 ? a : gcd(b, a % b);
}

export function work(rounds) {
  const sums = new Float64Array(100);
  let total = 0;
  for (let pass = 1; pass <= rounds; pass++) {
    calls = 0;
    for (let i = 1; i <= 1000; i++) {
      if (i % 3 === 0) sums[i % 100] += gcd(i, 360);
      else if (i % 3 === 1) sums[i % 100] += Math.sqrt(i);
      else if (sums[i % 100] > 500) sums[i % 100] = 0;
    }
    total = total + sums[7] + calls;
  }
  return total;
}
