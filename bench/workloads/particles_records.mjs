function bounce(body) {
  body.position[0] += body.speed;
  if (body.position[0] < 0 || body.position[0] > 100) body.speed = -body.speed;
}

export function work(rounds) {
  const bodies = Array.from({ length: 200 }, (_, i) => ({ position: [i / 2, 0], speed: 1 + (i % 7) }));
  for (let pass = 1; pass <= rounds; pass++) {
    for (const body of bodies) {
      bounce(body);
      body.position[1] += body.position[0] * 0.5;
    }
  }
  return bodies[17].position[1];
}
