import { expect, test } from "./playground.js";

const file = (name: string, buffer: Buffer) => ({ name, mimeType: "application/octet-stream", buffer });

test("files are tabs that can be added, edited, renamed and removed", async ({ playground, page }) => {
  await playground.open({ language: "scheme", source: '(load "lib.scm")\n(triple 5)' });
  await playground.button("Add a file").click();
  await page.getByLabel("File name").fill("other.scm");
  await page.keyboard.press("Enter");
  await playground.run("(define (triple n) (* 3 n))");
  await expect(playground.result).toContainText("lib.scm");

  await page.getByRole("tab", { name: "other.scm" }).click();
  await playground.button("Rename").click();
  await page.getByLabel("File name").fill("lib.scm");
  await page.keyboard.press("Enter");
  await playground.button("Run").click();
  await expect(playground.values).toHaveText(["15"]);

  await page.reload();
  await expect(playground.values).toHaveText(["15"]);
  await page.getByRole("tab", { name: "lib.scm" }).click();
  page.once("dialog", (dialog) => dialog.accept());
  await playground.button("Remove").click();
  await expect(page.getByRole("tablist", { name: "Files" }).getByRole("tab")).toHaveText(["main"]);
});

test("files opened together become tabs, and an error goes to its own", async ({ playground, page }) => {
  await playground.open();
  await page
    .locator("input[type=file]")
    .setInputFiles([
      file("a.scm", Buffer.from("(define (first-of l) (car l))")),
      file("top.scm", Buffer.from('(load "a.scm")\n(first-of 5)')),
    ]);
  await expect(playground.language).toHaveValue("scheme");
  await expect(playground.result).toContainText("a.scm, line 1");
  await expect(page.getByRole("tab", { name: "a.scm" })).toHaveAttribute("aria-selected", "true");
});

test("UTF-16 and Windows-1252 files open; other files are refused and lose nothing", async ({
  playground,
  page,
}) => {
  await playground.open();
  const picker = page.locator("input[type=file]");
  await picker.setInputFiles(file("wide.l3", Buffer.from('\ufeff"λ"\r\n', "utf16le")));
  await expect(playground.values).toHaveText(['"λ"']);
  await picker.setInputFiles(file("old.l3", Buffer.from('"caf\xe9"', "latin1")));
  await expect(playground.values).toHaveText(['"café"']);
  await picker.setInputFiles(file("photo.png", Buffer.from([137, 80, 78, 71, 0, 0, 0, 13, 1])));
  await expect(playground.notices).toContainText("photo.png is not a text file");
  await picker.setInputFiles(file("huge.l3", Buffer.alloc(6_000_000, " ")));
  await expect(playground.notices.last()).toContainText("too large");
  expect(await playground.savedText()).toBe('"café"');
});

test("a dropped file opens, and what was typed stays among the drafts", async ({ playground, page }) => {
  await playground.open();
  await playground.replaceText("(+ 100 11)");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["-(8, 3)"], "small.let"));
    return transfer;
  });
  await playground.editor.dispatchEvent("drop", { dataTransfer });
  await expect(playground.language).toHaveValue("let");
  await expect(playground.values).toHaveText(["5"]);
  await playground.button("File").click();
  await page.getByRole("button", { name: "(+ 100 11)" }).click();
  await expect(playground.values).toHaveText(["111"]);
});

test("a file that the program lacks can be opened into it, or created", async ({ playground, page }) => {
  await playground.open({ language: "scheme", source: '(load "lib/a.scm")\n(load "b.scm")\n(+ a b)' });
  await page.locator("input[type=file]").setInputFiles(file("a.scm", Buffer.from("(define a 30)")));
  await expect(page.getByRole("tab", { name: "lib/a.scm" })).toBeVisible();
  await playground.button("Create b.scm").click();
  await playground.run("(define b 4)");
  await expect(playground.values).toHaveText(["34"]);
});
