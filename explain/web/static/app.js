// Comforts only: every page works without this script.

async function fillFoldout(foldout) {
  const inside = foldout.querySelector(".inside");
  const source = foldout.dataset.source;
  delete foldout.dataset.source;
  inside.setAttribute("aria-busy", "true");
  try {
    const response = await fetch(source);
    if (!response.ok) throw new Error(response.statusText);
    inside.innerHTML = await response.text();
  } catch {
    // The link inside still leads to the same answer, and opening it again tries again.
    foldout.dataset.source = source;
  } finally {
    inside.removeAttribute("aria-busy");
  }
}

async function copy(button) {
  const area = document.getElementById(button.dataset.copy);
  try {
    await navigator.clipboard.writeText(area.value);
  } catch {
    // Browsers offer the clipboard only over HTTPS and on localhost.
    area.select();
    if (!document.execCommand("copy")) return;
    button.focus();
  }
  const announcer = document.getElementById("announcer");
  button.dataset.label ??= button.textContent;
  button.textContent = announcer.textContent = button.dataset.done;
  setTimeout(() => {
    button.textContent = button.dataset.label;
    announcer.textContent = "";
  }, 2500);
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (menu !== except) menu.open = false;
  }
}

// `toggle` does not bubble, so it is caught on its way down.
document.addEventListener(
  "toggle",
  ({ target }) => target.open && target.dataset.source && fillFoldout(target),
  true,
);
document.addEventListener("click", ({ target }) => closeMenus(target.closest("summary")?.parentElement));
for (const group of document.querySelectorAll(".group")) {
  // Fields that unfold below the edge of the form would go unnoticed.
  const reveal = () => group.open && group.scrollIntoView({ block: "nearest" });
  group.querySelector("summary").addEventListener("click", () => requestAnimationFrame(reveal));
}
document.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenus());
for (const button of document.querySelectorAll("[data-copy]")) {
  button.hidden = false;
  button.addEventListener("click", () => copy(button));
}
// A browser ignores `autofocus` where the address has a fragment.
document.querySelector("[autofocus]")?.focus();
