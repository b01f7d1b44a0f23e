import { expect, test, type Widget, widget } from "./notes.js";

const boxOf = ({ root }: Widget) => root.getByRole("textbox", { name: "Prompt" });

test("a widget shows its entries without fetching the prompt, and Run keeps them", async ({ notes }) => {
  const shown = await notes.open(widget("<pre>(define n 6)</pre><pre data-entry>(* n 7)</pre>"));
  await expect(shown.region("Result")).toContainText("(* n 7)42");
  await shown.editor.fill("(define n 2)");
  await shown.expectValue("14");
  await expect(boxOf(shown)).toHaveCount(0);
  expect(notes.fetched(/\/prompt-/)).toEqual([]);
});

test("a widget has the box when it asks for it, or while its program waits", async ({ notes }) => {
  const reader = widget("(+ (read) (read))", 'language="scheme" input="1 "');
  const asked = await notes.open(widget("(define n 6)", 'language="l2" prompt') + reader);
  await boxOf(asked).pressSequentially("(+ n 1)\n");
  await expect(asked.values).toHaveText(["7"]);
  const reading = notes.widget(1);
  await reading.run();
  await boxOf(reading).pressSequentially("2\n");
  await expect(reading.values).toHaveText(["3"]);
  await expect(boxOf(reading)).toHaveCount(0);
});
