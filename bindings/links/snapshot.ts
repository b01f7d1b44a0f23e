import type { Program } from "../api/types/program.js";

/** What a link, a draft and a widget hold: a program, and how it is being looked at. */
export type Snapshot = {
  language: string;
  source: string;
  options?: Record<string, string>;
  bindings?: string;
  files?: Record<string, string>;
  /** The id of a view, such as "environment". */
  view?: string;
  /** The options of the other side of a comparison. */
  compare?: Record<string, string>;
  step?: number;
};

export function programOf({ language, source, options, bindings, files }: Snapshot): Program {
  return {
    language,
    source,
    ...(options && { options }),
    ...(bindings !== undefined && { bindings }),
    ...(files && { files }),
  };
}
