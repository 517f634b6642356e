import type { Page } from "@playwright/test";

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds: elapsed, and of the thread's own time. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** In milliseconds. On a busy machine only `cpu` says anything about the page. */
export interface TaskTime {
  readonly cpu: number;
  readonly elapsed: number;
}

/** The longest task on the page's main thread while `work` runs. */
export async function longestTask(page: Page, work: () => Promise<void>): Promise<TaskTime> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await work();
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const mains = events.filter(({ args }) => args?.name === "CrRendererMain");
  const tasks = events.filter(
    ({ name, pid, tid }) => name === "RunTask" && mains.some((main) => main.pid === pid && main.tid === tid),
  );
  if (tasks.length === 0) throw new Error("The trace holds no task of the main thread.");
  const longest = (key: "dur" | "tdur"): number =>
    tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  return { cpu: longest("tdur"), elapsed: longest("dur") };
}

/** The durations of the tasks of over 50 ms that the page itself reports while `work` runs. It needs no tracing. */
export async function longTasks(page: Page, work: () => Promise<void>): Promise<number[]> {
  const durations = await page.evaluateHandle(() => {
    const found: number[] = [];
    const hear = (list: PerformanceObserverEntryList): void =>
      list.getEntries().forEach((task) => found.push(task.duration));
    new PerformanceObserver(hear).observe({ type: "longtask" });
    return found;
  });
  await work();
  return durations.jsonValue();
}
