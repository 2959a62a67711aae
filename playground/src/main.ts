import { isolatePage } from "starbasic/browser";
import { Playground } from "./playground.ts";

// On static hosting this reloads the page once. If it fails, the editors still work.
const refusal = await isolatePage().catch((error: unknown) => error);
const playground = new Playground();
playground.start();
if (refusal) playground.messages.fail(refusal);
