// The manual's only script, which it can do without: it follows the theme chosen in the playground's Help.
try {
  document.documentElement.dataset.theme = localStorage.getItem("ribcage:theme") ?? "system";
} catch {
  // With storage blocked, the system's theme serves.
}
