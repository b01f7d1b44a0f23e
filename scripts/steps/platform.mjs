import { Failure } from "./shell.mjs";

/**
 * Throws unless the build can work here.
 * @param {string} system as `process.platform` names it
 * @param {string} nodeVersion
 */
export function checkPlatform(system, nodeVersion) {
  if (system === "win32") {
    throw new Failure(
      "On Windows, Ribcage builds inside WSL. Run `wsl --install -d Debian`, then clone and build there.",
    );
  }
  const [major = 0, minor = 0] = nodeVersion.split(".").map(Number);
  // The versions that Vite supports.
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new Failure(
    `Building Ribcage needs Node 20.19 or a later 20, or Node 22.12 or later. This is Node ${nodeVersion}.`,
  );
}
