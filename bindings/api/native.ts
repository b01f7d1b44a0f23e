// What bindings/*.cpp exposes through embind: plain objects go in, and JSON text comes out.
import type { Program } from "./types/program.js";
import type { Move } from "./types/timeline.js";

export type NativeSession = {
  advance(): boolean;
  stop(): void;
  extend(steps: number): void;
  length(): number;
  result(): string;
  state(step: number): string;
  find(from: number, move: Move): string;
  continueFind(): string;
  delete(): void;
};

export type NativeEngine = {
  catalog(): string;
  refusals(language: string, options: Record<string, string>): string;
  analyze(program: Program): string;
  Session: new (program: Program, keepTimeline: boolean) => NativeSession;
};
