import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FormValue } from "../../../bindings/api/types/program.js";
import type { Recording } from "../../state/model.js";
import { shortened } from "../controls/wording.js";
import { FOLDED_LENGTH } from "../result/transcript.js";
import { Inspector } from "./inspector.js";

/** A value that is longer, or hides parts, has a triangle that opens it. */
const PLAIN_LENGTH = 50;

/** A top-level value: its text, which gives way to the inspector. */
export function ResultValue({ recording: { run, result }, form }: { recording: Recording; form: FormValue }) {
  const [open, setOpen] = useState<boolean>();
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (open === false) button.current?.focus();
  }, [open]);

  const { step, shown: text = form.text } = form;
  const opens = form.opens || text.length > PLAIN_LENGTH;
  if (open && opens) {
    const index = result.forms.indexOf(form) - result.forms.findIndex((other) => other.step === step);
    return <Inspector run={run} value={{ step, form: index }} onClose={() => setOpen(false)} />;
  }
  return (
    <>
      {opens && (
        <button
          type="button"
          ref={button}
          class="rc-inspect"
          aria-label="Inspect"
          title="Inspect"
          onClick={() => setOpen(true)}
        />
      )}
      <span class="rc-code">{shortened(text, FOLDED_LENGTH)}</span>
    </>
  );
}
