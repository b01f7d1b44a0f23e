import { readFileSync } from "node:fs";
import { test as base, expect, type Page } from "@playwright/test";
import axe from "axe-core";

export { expect };

export async function expectNoViolations(page: Page, where: string) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  expect.soft(found, where).toEqual([]);
}

/** The playground, as a user finds its parts: by their accessible names. */
export class Playground {
  readonly page: Page;
  readonly result;
  readonly environment;
  readonly language;
  readonly slider;
  readonly sentence;
  readonly editor;

  constructor(page: Page) {
    this.page = page;
    this.result = page.getByRole("region", { name: "Result" });
    this.environment = page.getByRole("region", { name: "Environment" });
    this.language = page.getByRole("combobox", { name: "Language" });
    this.slider = page.getByRole("slider", { name: "Timeline" });
    this.sentence = page.locator(".rc-sentence");
    this.editor = page.locator(".source-pane > .rc-editor");
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  get notices() {
    return this.page.getByRole("main").getByRole("alert");
  }

  get values() {
    return this.result.locator(".rc-value");
  }

  async visit(settings: Record<string, string> = {}) {
    const fragment = Object.entries(settings).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
    await this.page.goto(fragment.length > 0 ? `./#${fragment.join("&")}` : "./");
  }

  /** Visits, and waits for the first result and for Monaco. */
  async open(settings: Record<string, string> = {}) {
    await this.visit(settings);
    await expect(this.editor.locator(".monaco-editor")).toBeVisible();
    await expect(this.result).toHaveAttribute("aria-busy", "false");
  }

  async focusEditor(name = "Program") {
    await this.page.getByRole("textbox", { name, exact: true }).focus();
  }

  async replaceText(text: string, name = "Program") {
    await this.focusEditor(name);
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.press("Delete");
    if (text) await this.page.keyboard.insertText(text);
  }

  async run(source: string) {
    await this.replaceText(source);
    await this.button("Run").click();
  }

  /** The current tab's text, exactly, by way of Save. */
  async savedText() {
    const download = this.page.waitForEvent("download");
    await this.page.keyboard.press("ControlOrMeta+s");
    return readFileSync(await (await download).path(), "utf8");
  }

  async step() {
    return Number(await this.slider.inputValue());
  }

  /** Does something that moves along the timeline, and gives the step that it leads to. */
  async moved(action: () => Promise<unknown>) {
    const before = await this.slider.inputValue();
    await action();
    await expect(this.slider).not.toHaveValue(before);
    return this.step();
  }
}

/** Every test also fails on an uncaught error, or on a breach of the content security policy. */
export const test = base.extend<{ playground: Playground }>({
  serviceWorkers: "block",
  playground: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});
