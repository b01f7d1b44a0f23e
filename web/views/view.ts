import type { ComponentType } from "preact";
import type { Catalog } from "../../bindings/api/types/catalog.js";
import type { Program, Range, Result } from "../../bindings/api/types/program.js";
import type { State } from "../../bindings/api/types/timeline.js";
import type { Client, Run } from "../engine/client.js";

export type Options = Record<string, string>;

/**
 * A view is mounted only for a finished run, and fills a flex column of fixed height that it scrolls itself.
 * `run` and `program` change together; a call on a run that has been replaced may reject.
 */
export type ViewProps = {
  /** The program that was run, which the editor's text may since have left. */
  program: Program;
  run: Run;
  result: Result;
  length: number;
  /** Always `state.step`: it changes when a seek has been answered. */
  step: number;
  state: State;
  client: Client;
  catalog: Catalog;
  onSeek(step: number): void;
  /** Marks source text in the editor, and in turn sets `hoveredRange`. */
  onHighlight(range: Range | undefined): void;
  /** The source text under the pointer, in the editor (a variable or a binder) or in a view. */
  hoveredRange: Range | undefined;
  /** The other side's switches in a comparison. */
  compare: Options | undefined;
  /** Sets the other side's switches and, with `own`, this side's too, which runs the program again. */
  onCompare(other: Options, own?: Options): void;
};

export type View = {
  /** Public: links and widgets name it. */
  id: string;
  name: string;
  /** One line on what the view shows. */
  meaning: string;
  /** The value of the `model` switch that the view needs; choosing the view sets it. */
  model?: string;
  component: ComponentType<ViewProps>;
};
