// What being rewindable costs.
import { load } from "../../lib/api/index.js";
import { bestOf, printTable, printTarget, timed } from "./measure.mjs";
import { programs } from "./programs.mjs";

function recordingCosts(engine) {
  const rows = programs.map(({ name, language, scheme, size }) => {
    const program = { language, source: `${scheme}\n(main ${size})` };
    // In turns, so that both meet the same conditions.
    const turns = Array.from({ length: 5 }, () => [
      timed(() => engine.run(program)).ms,
      timed(() => engine.record(program).dispose()).ms,
    ]);
    const [plain, recorded] = [0, 1].map((side) => Math.min(...turns.map((turn) => turn[side])));
    return [name, plain, recorded / plain];
  });
  printTable("Recording, as a multiple of a plain run", ["Program", "Run, ms", "Record"], rows);
  const worst = Math.max(...rows.map((row) => row[2]));
  printTarget("recording at most 1.25 times a plain run", worst, worst <= 1.25);
}

function seeking(engine) {
  const program = { language: "l2", source: `${programs[0].scheme}\n(main 40)`, limits: { steps: 1e8 } };
  const run = bestOf(3, () => engine.run(program)).ms;
  const timeline = engine.record(program);
  const [seeks, stepsBack] = [[], []];
  for (let i = 1; i <= 200; i++) {
    // Multiples of the golden ratio jump both ways and cover the timeline evenly.
    const step = Math.ceil(((i * 0.6180339887) % 1) * timeline.length);
    seeks.push(timed(() => timeline.seek(step)).ms);
    stepsBack.push(timed(() => timeline.seek(step - 1)).ms);
  }
  timeline.dispose();
  const [seek, back] = [seeks, stepsBack].map((times) => Math.max(...times));
  console.log(`\nA run of 100 million steps takes ${Math.round(run)} ms.`);
  printTarget("the slowest of 200 seeks at most 5% of it (in %)", (100 * seek) / run, seek <= 0.05 * run);
  printTarget("the slowest step back within 16 ms", back, back <= 16);
}

function checkpointMemory(engine) {
  const source = `(define count (lambda (n items) (if (= n 0) items (count (- n 1) (cons n items)))))
                  (define spin (lambda (items) (spin items)))
                  (spin (count 200000 '()))`;
  const timeline = engine.start({ language: "l3", source });
  let most = 0;
  while (!timeline.advance()) most = Math.max(most, timeline.checkpointBytes / 2 ** 20);
  timeline.dispose();
  printTarget("checkpoints within 128 MB over a billion steps with 3 MB live", most, most <= 128);
}

export async function timeTravel() {
  const engine = await load();
  recordingCosts(engine);
  seeking(engine);
  checkpointMemory(engine);
}
