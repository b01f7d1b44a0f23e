import type { CallsQuery } from "./types/calls.js";
import { checkCount, checkObject, checkTextList } from "./validate.js";

export const largestCallsBudget = 2000;

export function checkCallsQuery(value: unknown, length: number): Required<CallsQuery> {
  const { step = length, only = [], open = [], closed = [], budget = 20 } = checkObject("query", value);
  return {
    step: Math.min(checkCount("query.step", step), length),
    only: checkTextList("query.only", only),
    open: checkTextList("query.open", open),
    closed: checkTextList("query.closed", closed),
    budget: Math.min(checkCount("query.budget", budget), largestCallsBudget),
  };
}
