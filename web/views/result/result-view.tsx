import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { CheckMark, FormValue } from "../../../bindings/api/types/program.js";
import { freshRecording, languageOf, type Model, type Recording } from "../../state/model.js";
import { type Store, useStore } from "../../state/store.js";
import { Icon } from "../controls/icon.js";
import { saveText } from "../controls/save-text.js";
import { counted, formatCount, runKeys, shortened } from "../controls/wording.js";
import { ResultValue } from "../inspector/result-value.js";
import { Fault, faultTitle, GoOn, placeName, scrollToLatest } from "./fault.js";
import { goToCheck } from "./go-to-run.js";
import { FOLDED_LENGTH, reached, transcriptOf, wholeTranscript, withoutPrelude } from "./transcript.js";

const MOST_FAILURES = 20;

type Props = { store: Store; recording: Recording };

function SaveAll({ recording }: { recording: Recording }) {
  return (
    <button
      type="button"
      class="rc-link"
      onClick={() => saveText("output.txt", wholeTranscript(recording.result))}
    >
      Save it all as a file
    </button>
  );
}

function Value({ store, recording, form }: Props & { form: FormValue }) {
  return (
    <div
      class="rc-value"
      onPointerEnter={() => store.hover(form.range)}
      onPointerLeave={() => store.hover(undefined)}
    >
      <ResultValue recording={recording} form={form} />{" "}
      {form.text.length > FOLDED_LENGTH && <SaveAll recording={recording} />}
    </div>
  );
}

function Checks({ store, recording: { result, state, length } }: Props) {
  const marks = reached(result.checkMarks, state.step);
  const failures = marks.filter(({ passed }) => !passed);
  const { passed, failed } =
    state.step === length
      ? result.checks
      : { passed: marks.length - failures.length, failed: failures.length };
  if (passed + failed === 0) return null;
  const failure = (mark: CheckMark, index: number) => (
    <li key={index}>
      <button type="button" class="rc-link" onClick={() => goToCheck(store, mark)}>
        {placeName(mark.range)}
      </button>
      : expected <code class="rc-code">{shortened(mark.shownExpected ?? mark.expected, 200)}</code>, got{" "}
      <code class="rc-code">{shortened(mark.shownActual ?? mark.actual, 200)}</code>
    </li>
  );
  return (
    <div class="rc-checks">
      <strong class={failed > 0 ? "rc-bad" : "rc-good"}>
        <Icon name={failed > 0 ? "close" : "tick"} />
        {counted(passed, "check")} passed{failed > 0 && `, ${formatCount(failed)} failed`}
      </strong>
      {failures.length > 0 && <ul>{failures.slice(0, MOST_FAILURES).map(failure)}</ul>}
    </div>
  );
}

function Outcome({ store, recording }: Props) {
  const { result, state, length, stopped } = recording;
  const { entries, cut } = transcriptOf(withoutPrelude(result, languageOf(store.value)), state);
  const atEnd = state.step === length;
  // LEX answers with a value, such as not-covered, and an error together.
  const verdict = atEnd && result.error && result.forms.length === 0 && result.value;
  const silent = entries.length === 0 && !(atEnd && (result.error || result.checkMarks.length > 0));
  return (
    <>
      {cut && (
        <p class="rc-muted">
          Only the latest part is shown. <SaveAll recording={recording} />
        </p>
      )}
      {entries.map((entry, index) =>
        entry.kind === "output" ? (
          <pre key={index} class="rc-output rc-code">
            {entry.text}
          </pre>
        ) : (
          <Value key={`${entry.form.step}/${index}`} store={store} recording={recording} form={entry.form} />
        ),
      )}
      {verdict && <div class="rc-value rc-code">{shortened(verdict, FOLDED_LENGTH)}</div>}
      {silent && (
        <p class="rc-muted">{atEnd ? "The program gave no value and wrote nothing." : "No value yet."}</p>
      )}
      <Checks store={store} recording={recording} />
      {atEnd && stopped && (
        <div class="rc-fault rc-fault-limit rc-fault-title">
          <span>
            <strong>Stopped</strong> after {counted(length, "step")}. You can step through them all.
          </span>
          <span class="rc-spacer" />
          <GoOn store={store} />
        </div>
      )}
      {atEnd && !stopped && result.error && <Fault store={store} fault={result.error} />}
    </>
  );
}

/** What a screen reader hears when a run ends; the steps have their own announcements. */
function announcement({ recording, running, target }: Model): string {
  if (!recording || running !== undefined || target !== undefined) return "";
  const { result, stopped } = recording;
  if (stopped) return "The program was interrupted.";
  if (result.error) return `${faultTitle(result.error)}: ${shortened(result.error.message, 300)}`;
  const last = result.forms.at(-1);
  return last ? `The value is ${shortened(last.shown ?? last.text, 300)}` : "The program has ended.";
}

/** Output and values in order, checks and the error, as they stand at the current step. */
export function ResultView({ store }: { store: Store }) {
  const model = useStore(store);
  const { recording, running, trouble } = model;
  const stale = recording && !freshRecording(model) && running === undefined;
  const outcome = useMemo(
    () => recording && <Outcome store={store} recording={recording} />,
    [store, recording],
  );
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => scrollToLatest(body.current), [recording, trouble, !running]);
  return (
    <>
      <section class="rc-result" aria-label="Result" aria-busy={running !== undefined}>
        <div class="rc-result-head">
          <span class="rc-label">Result</span>
          {stale && <span class="rc-muted">from before your edit; {runKeys()} brings it up to date</span>}
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
        <div class={`rc-result-body ${stale ? "rc-stale" : ""}`} ref={body} tabIndex={0}>
          {running ? <p class="rc-running">Running… {counted(running, "step")}</p> : outcome}
          {!recording && !running && !trouble && (
            <p class="rc-muted">
              {model.catalog && running === undefined ? "Press Run to see the value." : "Starting…"}
            </p>
          )}
          {trouble && (
            <div class="rc-fault" role="alert">
              {trouble}
            </div>
          )}
        </div>
      </section>
      <span class="rc-visually-hidden" role="status">
        {announcement(model)}
      </span>
    </>
  );
}
