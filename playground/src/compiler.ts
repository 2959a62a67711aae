import type { Jobs } from "./compiler-worker.ts";

const worker = new Worker(new URL("./compiler-worker.ts", import.meta.url), { type: "module" });
const failure = new Promise<Error>((resolve) =>
  worker.addEventListener("error", ({ message }) => resolve(new Error(message || "The compiler did not load."))),
);

/** Answers come in the order of the questions. */
export async function askCompiler<Job extends keyof Jobs>(
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Promise<ReturnType<Jobs[Job]>> {
  type Answer = { value?: ReturnType<Jobs[Job]>; error?: Error };
  const { port1, port2 } = new MessageChannel();
  const answer = new Promise<Answer>(
    (resolve) => (port1.onmessage = ({ data }: MessageEvent<Answer>) => resolve(data)),
  );
  worker.postMessage({ job, args }, [port2]);
  const { value, error } = await Promise.race([answer, failure.then((error): Answer => ({ error }))]);
  port1.close();
  if (error) throw error;
  return value!;
}
