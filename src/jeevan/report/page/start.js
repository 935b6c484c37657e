// The data come as gzip in base64, at a third of their size. The other scripts run once they are JSON again.

(async () => {
  const [held, scripts] = /** @type {HTMLElement[]} */ (["data", "scripts"].map((id) => document.getElementById(id)));
  const text = atob(held.textContent ?? "");
  const bytes = new Uint8Array(text.length).map((_, n) => text.charCodeAt(n));
  held.textContent = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  document.body.append(Object.assign(document.createElement("script"), { textContent: scripts.textContent }));
})();
