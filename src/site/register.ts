/** Storing the site waits until the first view has had the network to itself. */
const DELAY_MS = 1500;

function register(): void {
  // Refused in some private windows, where the site then works online only.
  navigator.serviceWorker?.register("./service-worker.js").catch(() => undefined);
}

window.addEventListener("load", () => setTimeout(register, DELAY_MS));
