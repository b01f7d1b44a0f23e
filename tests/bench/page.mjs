// How the built playground responds, in Chromium: node tests/bench/page.mjs
import { withSite } from "../browser/with-site.mjs";

const LONGEST_TASK_MS = 50;
const STOP_MS = 100;

// Big numbers make its steps slow, so that the step limit never comes before Stop.
const endless = `(define spin (lambda (n) (spin (/ (* n n) n))))\n(spin ${"7".repeat(200)})`;
const fib = "(define fib (lambda (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))\n(fib 32)";
const deep = "(define sum (lambda (n) (if (= n 0) 0 (+ n (sum (- n 1))))))\n(sum 100000)";
const flood = "(do ((i 0 (+ i 1))) ((= i 200000)) (display i) (newline))";

/** Runs in the page before its own scripts. */
function watchMilestones() {
  window.milestones = {};
  new MutationObserver(() => {
    if (document.querySelector(".rc-value")) window.milestones.result ??= performance.now();
    if (document.querySelector(".monaco-editor")) window.milestones.monaco ??= performance.now();
  }).observe(document, { childList: true, subtree: true });
}

/**
 * The longest task on the page's main thread while `work` goes on, from Chromium's own trace. `wall` includes the
 * time that the thread waited for a core; `own` does not, and so holds on a busy machine too.
 */
async function longestTask(browser, page, work) {
  await browser.startTracing(page, { categories: ["toplevel", "blink.user_timing"] });
  await page.evaluate(() => void performance.mark("main thread"));
  await work();
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString());
  const main = traceEvents.find(({ name }) => name === "main thread");
  const tasks = traceEvents.filter(({ pid, tid, ph }) => pid === main.pid && tid === main.tid && ph === "X");
  const longest = (field) => tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000;
  return { wall: longest("dur"), own: longest("tdur") };
}

/** From the press of Stop to the frame that says so. */
function timeStop() {
  const result = document.querySelector('[aria-label="Result"]');
  const start = performance.now();
  [...document.querySelectorAll("button")].find((button) => button.textContent === "Stop").click();
  return new Promise((resolve) => {
    const look = () =>
      result.textContent.includes("Stopped")
        ? resolve(performance.now() - start)
        : requestAnimationFrame(look);
    look();
  });
}

async function scrub(page) {
  const { x, y, width, height } = await page.getByRole("slider", { name: "Timeline" }).boundingBox();
  await page.mouse.move(x + width - 6, y + height / 2);
  await page.mouse.down();
  for (const share of [0.05, 0.9, 0.5])
    await page.mouse.move(x + width * share, y + height / 2, { steps: 30 });
  await page.mouse.up();
  await page.waitForTimeout(500);
}

const rows = [];
const row = (measure, ms, target, own) =>
  rows.push({
    measure,
    ms: Math.round(ms),
    ...(own !== undefined && { "ms on a core": Math.round(own) }),
    ...(target !== undefined && { target: Math.round(target), met: ms <= target }),
  });

await withSite(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  const idle = () =>
    page.locator('[aria-label="Result"][aria-busy="false"] :is(.rc-value, .rc-output)').first().waitFor();
  const running = () => page.getByText("Running…").waitFor();
  const show = (language, source) =>
    page.goto(`${address}#language=${language}&source=${encodeURIComponent(source)}`);
  const measure = async (name, work) => {
    const { wall, own } = await longestTask(browser, page, work);
    row(`longest task: ${name}`, wall, LONGEST_TASK_MS, own);
  };

  await page.addInitScript(watchMilestones);
  await page.goto(address);
  await page.locator(".monaco-editor").waitFor();
  const { result, monaco } = await page.evaluate(() => window.milestones);
  row("first result, against Monaco's arrival", result, monaco);

  const stops = [];
  await show("l2", endless);
  await running();
  await measure("an endless run", () => page.waitForTimeout(2000));
  for (let round = 0; round < 9; round += 1) {
    await running();
    stops.push(await page.evaluate(timeStop));
    await page.getByRole("button", { name: "Run" }).click();
  }
  row("Stop, the median of 9", stops.sort((a, b) => a - b)[4], STOP_MS);
  row("Stop, the slowest of 9", stops[8], STOP_MS);

  const programs = [
    ["(fib 32)", "l2", fib],
    ["recursion 100,000 deep", "l2", deep],
    ["1 MB of output", "scheme", flood],
  ];
  for (const [name, language, source] of programs) {
    await show(language, source);
    await page.waitForTimeout(200);
    await idle();
    await measure(`running ${name}`, async () => {
      await page.getByRole("button", { name: "Run" }).click();
      await idle();
      await page.waitForTimeout(500);
    });
    await measure(`scrubbing ${name}`, () => scrub(page));
  }
});

console.table(rows);
