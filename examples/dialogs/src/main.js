import { isolatePage, runMacro } from "starbasic/browser";

const button = document.querySelector("button");
const output = document.querySelector("output");
const show = (text) => (output.value = text);
const showError = (error) => show(error.message);

button.onclick = () => {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  runMacro(worker, { entry: "TakeOrder" }).result.then(show, showError);
};

// Does nothing where the server sends the isolation headers.
isolatePage().then(() => (button.disabled = false), showError);
