const distance = (a, b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

export function work(rounds) {
  const points = Array.from({ length: 500 }, (_, at) => ({ x: (at + 1) % 17, y: (at + 1) / 4 }));
  let total = 0;
  for (let pass = 1; pass <= rounds; pass++) {
    let previous = points[0];
    for (const item of points) {
      item.x += 1;
      total += distance(item, previous);
      previous = item;
    }
    for (let i = 0; i < points.length; i++) total += points[i].y;
  }
  return total;
}
