/** The processor time of `work` in milliseconds, which other processes disturb less than the clock's. */
export function timed(work) {
  const [before, start] = [process.cpuUsage(), performance.now()];
  const answer = work();
  const { user, system } = process.cpuUsage(before);
  // Compiler threads count as processor time too, so the clock is the better figure when it is lower.
  return { answer, ms: Math.min((user + system) / 1000, performance.now() - start) };
}

export function bestOf(rounds, work) {
  return Array.from({ length: rounds }, () => timed(work)).reduce((a, b) => (b.ms < a.ms ? b : a));
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

export function figure(number) {
  if (number === undefined) return "–";
  return number >= 100 ? Math.round(number).toLocaleString("en") : number.toPrecision(number >= 10 ? 3 : 2);
}

/** As Markdown, ready for the docs. */
export function printTable(title, heads, rows) {
  const cells = [heads, ...rows].map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell : figure(cell))),
  );
  const widths = heads.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  console.log(["", title, "", line(cells[0]), line(rule), ...cells.slice(1).map(line), ""].join("\n"));
}

export function printTarget(what, measured, holds) {
  console.log(`${holds ? "met   " : "MISSED"}  ${what}: ${figure(measured)}`);
}
