/**
 * Keeps the site for use offline. `onUpdate` is called when a newer release has been fetched, which the next load
 * will show. Where service workers are blocked, the site works online as before.
 */
export function keepOffline(onUpdate: (message: string) => void): void {
  if (import.meta.env.DEV) return;
  const register = async () => {
    const workers = navigator.serviceWorker;
    let controlled = workers.controller !== null;
    workers.addEventListener("controllerchange", () => {
      if (controlled) onUpdate("A new version of Ribcage is ready. Reload the page to use it.");
      controlled = true;
    });
    const registration = await workers.register("service-worker.js", { updateViaCache: "none" });
    await registration.update();
  };
  // Fetching the whole site should not compete with showing the page.
  const start = () => setTimeout(() => register().catch(() => {}));
  if (document.readyState === "complete") start();
  else addEventListener("load", start, { once: true });
}
