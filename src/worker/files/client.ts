import { Refusal } from "../../common/refusal";
import type { JobInput, JobName, JobResult, Progress } from "./jobs";

export interface JobRequest {
  readonly name: JobName;
  readonly input: JobInput<JobName>;
}

export type JobMessage = { readonly share: number } | { readonly result: unknown } | { readonly failure: string };

export type RunJob = <Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  signal: AbortSignal,
  onProgress: Progress,
) => Promise<JobResult<Name>>;

/** Each job has a worker of its own: ending it cancels a reader at any point, and gives its memory back. */
export const runInWorker: RunJob = (name, input, signal, onProgress) => {
  const worker = new Worker(new URL("./files.worker.ts", import.meta.url), { type: "module" });
  return new Promise<JobResult<typeof name>>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<JobMessage>) => {
      if ("share" in data) onProgress(data.share);
      else if ("failure" in data) reject(new Refusal(data.failure));
      else resolve(data.result as JobResult<typeof name>);
    };
    worker.onerror = worker.onmessageerror = () =>
      reject(new Refusal("The part of Streetguard that handles files did not start. Reload the page and try again."));
    worker.postMessage({ name, input } satisfies JobRequest);
  }).finally(() => worker.terminate());
};
