// Runs before the first paint. The choice is a cookie, since storage is kept by port and the port changes from run to run.
{
  const root = document.documentElement;
  root.dataset.theme = /(?:^|; )tenon-theme=(light|dark)/.exec(document.cookie)?.[1]
    ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  addEventListener("click", event => {
    if (!event.target.closest("#theme"))
      return;
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
    document.cookie = `tenon-theme=${root.dataset.theme}; max-age=31536000; samesite=strict`;
  });
}
