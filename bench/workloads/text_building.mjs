function rotated(text, shift) {
  let result = "";
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code >= 97 && code <= 122) code = 97 + ((code - 97 + shift) % 26);
    result += String.fromCharCode(code);
  }
  return result;
}

export function work(rounds) {
  let text = "pack my box with five dozen liquor jugs, said the foreman to the crew";
  let total = 0;
  for (let pass = 1; pass <= rounds; pass++) {
    text = rotated(text, 3);
    total += text.indexOf("e") + 1 + text.replaceAll(" ", "").length + text.split(",").length - 1;
  }
  return total;
}
