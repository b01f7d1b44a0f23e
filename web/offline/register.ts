/** Whether the site's page now names another script than this one does. Its name holds a hash of all the code. */
async function isOutdated(): Promise<boolean> {
  const script = document.querySelector("script[type=module]")?.getAttribute("src");
  try {
    const response = await fetch("./");
    return response.ok && !(await response.text()).includes(`"${script}"`);
  } catch {
    return false;
  }
}

/**
 * Keeps the site for use offline. `onUpdate` is called when a release newer than this page has been
 * fetched. Where service workers are blocked, the site works online as before.
 */
export function keepOffline(onUpdate: (message: string) => void): void {
  if (import.meta.env.DEV) return;
  const register = async () => {
    const workers = navigator.serviceWorker;
    workers.addEventListener("controllerchange", async () => {
      if (await isOutdated()) onUpdate("A new version of Ribcage is ready. Reload the page to use it.");
    });
    const registration = await workers.register("service-worker.js", { updateViaCache: "none" });
    await registration.update();
  };
  // Fetching the whole site should not compete with showing the page.
  const start = () => setTimeout(() => register().catch(() => {}));
  if (document.readyState === "complete") start();
  else addEventListener("load", start, { once: true });
}
