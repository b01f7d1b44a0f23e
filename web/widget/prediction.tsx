import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Verdict } from "../../bindings/api/index.js";
import { messageOf } from "../engine/protocol.js";
import type { Store } from "../state/store.js";
import { Icon } from "../views/controls/icon.js";
import { shortened } from "../views/controls/wording.js";

export type Guess = Verdict & { answer: string };

type QuestionProps = { store: Store; question: string; onAnswered(guess: Guess): void };

export function Question({ store, question, onAnswered }: QuestionProps) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [judging, setJudging] = useState(false);
  const [note, setNote] = useState("Type a value, or “error”.");

  // Not a form, which a sandboxed iframe would refuse to submit.
  const commit = async () => {
    const answer = field.current?.value.trim();
    if (judging) return;
    if (!answer) {
      setNote("Type an answer first. A guess is fine.");
      field.current?.focus();
      return;
    }
    setJudging(true);
    try {
      onAnswered({ ...(await store.client.call("judge", store.value.program, answer)), answer });
    } catch (error) {
      setNote(messageOf(error));
      setJudging(false);
    }
  };

  return (
    <div class="rc-question">
      <label for={id}>{question || "What does this program give?"}</label>
      <input
        id={id}
        ref={field}
        class="rc-input"
        aria-describedby={`${id}-note`}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && commit()}
      />
      <button type="button" class="rc-button rc-primary" aria-disabled={judging} onClick={commit}>
        Check
      </button>
      <p id={`${id}-note`} class="rc-muted" role="status">
        {judging ? "Checking…" : note}
      </p>
    </div>
  );
}

type AnswerProps = { guess: Guess; onCompare(options: Record<string, string>): void };

export function Answer({ guess: { answer, verdict, message, options }, onCompare }: AnswerProps) {
  const sentence = useRef<HTMLParagraphElement>(null);
  // The question had the focus and is gone. Here a screen reader hears the verdict.
  useLayoutEffect(() => sentence.current?.focus({ preventScroll: true }), []);
  return (
    <div class="rc-answer" data-verdict={verdict}>
      <Icon name={verdict === "right" ? "tick" : "close"} />
      <p ref={sentence} tabIndex={-1}>
        You said <code class="rc-code">{shortened(answer, 200)}</code>. {verdict === "other" && "Not quite. "}
        {message}
      </p>
      {options && (
        <button type="button" class="rc-button rc-small" onClick={() => onCompare(options)}>
          Compare the two
        </button>
      )}
    </div>
  );
}
