// Shortcuts, and the keys that only move the focus. What a key does to data is decided on the server.
const focusable = ":is(input, textarea, button, [tabindex]):not(:disabled, [tabindex='-1'])";
const typed = new WeakSet();
const send = (element, type) => element.dispatchEvent(new Event(type, { bubbles: true }));

function shortcut(event) {
  const key = event.key.toLowerCase(), isSearch = event.target.matches("input[type=search], dialog input");
  if (key === "k")
    return document.querySelector(".project input")?.select() ?? true;
  const id = { s: "save", d: "duplicate", y: "redo", z: event.shiftKey ? "redo" : "undo" }[key];
  if (!id || (isSearch && id.endsWith("do")))
    return false;
  if (typed.delete(event.target) && id === "save")
    send(event.target, "change");
  if (!document.querySelector("dialog[open]"))
    document.getElementById(id).click();
  return true;
}

function nextPane(step) {
  const panes = [...document.querySelectorAll("[data-pane]")].filter(pane => pane.querySelector(focusable));
  const pane = panes.at((panes.findIndex(other => other.contains(document.activeElement)) + step) % panes.length);
  (pane.querySelector(`.tree, .scroll ${focusable}`) ?? pane.querySelector(focusable)).focus();
  return true;
}

function sibling(element, isNext) {
  const other = isNext ? element.nextElementSibling : element.previousElementSibling;
  return other?.tagName === element.tagName ? other : null;
}

// Returns whether the browser is to leave the key alone.
function press({ key, target }) {
  const isVertical = key === "ArrowDown" || key === "ArrowUp";
  if (target.matches("[role=tab]") && (key === "ArrowLeft" || key === "ArrowRight")) {
    const tab = sibling(target, key === "ArrowRight");
    tab?.focus();
    tab?.click();
    return true;
  }

  if (target.matches(".entry > *") && (key === "Escape" || (key === "Enter" && target.matches("input")))) {
    typed.delete(target);
    return send(target, key === "Enter" ? "change" : "cancel") || true;
  }

  if (isVertical && target.matches(".grid tbody :not(textarea, [type=range])")) {
    const cell = target.closest("td, th"), index = [...cell.querySelectorAll(focusable)].indexOf(target);
    let row = cell.parentElement, next;
    while (!next && (row = sibling(row, key === "ArrowDown")))
      next = row.cells[cell.cellIndex]?.querySelectorAll(focusable)[index];
    next?.focus();
    next?.select?.();
    return true;
  }

  if (isVertical && target.matches(".lines > button"))
    return sibling(target, key === "ArrowDown")?.focus() ?? true;
  const tree = target.matches("input[type=search]") && target.parentElement.nextElementSibling;
  if ((key === "ArrowDown" || key === "Enter") && tree?.matches?.(".tree")) {
    tree.focus();
    return tree.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", bubbles: true })) || true;
  }

  if (key === "?" && !target.matches("input, textarea"))
    return document.getElementById("keys").click() ?? true;
  return (target.matches(".tree") && /^(Arrow|Page|Home|End| )/.test(key))
    || (target.matches("[role=combobox], .handle") && (isVertical || key === "Enter"));
}

addEventListener("keydown", event => {
  const hasControl = (event.ctrlKey || event.metaKey) && !event.altKey;
  const isTaken = event.isTrusted && !event.isComposing && (event.key === "F6" ? nextPane(event.shiftKey ? -1 : 1)
    : (hasControl && (shortcut(event) || (event.key === "a" && event.target.matches(".tree")))) || press(event));
  if (isTaken)
    event.preventDefault();
});

// The browser sends no change for a text that ends as it began, and yet the server has heard every key.
addEventListener("input", event => event.target.matches(".entry > *") && typed.add(event.target));
addEventListener("focusout", event => typed.delete(event.target) && queueMicrotask(() => event.target.isConnected && send(event.target, "change")));
