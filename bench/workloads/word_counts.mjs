function position(words, word) {
  for (let i = 0; i < words.length; i++) if (words[i] === word) return i;
  return -1;
}

export function work(rounds) {
  let total = 0;
  for (let pass = 1; pass <= rounds; pass++) {
    const words = [];
    const counts = [];
    for (let i = 1; i <= 600; i++) {
      const word = String.fromCharCode(97 + ((i * 7) % 26)) + String.fromCharCode(97 + ((i * 11) % 5));
      let at = position(words, word);
      if (at < 0) {
        at = words.push(word) - 1;
        counts.push(0);
      }
      counts[at]++;
    }
    total += counts[3] + words.length;
  }
  return total;
}
