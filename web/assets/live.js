// Keeps the answer in step with the form. It asks the server for the parts that "Calcular" would change (live.html), and
// takes from them the answer, the boxes for lacking values and each field's error. It calculates nothing.
(() => {
  "use strict";
  const PAUSE_IN_TYPING = 350;
  const LONGEST_WAIT = 20000;
  const LONGEST_ADDRESS = 2000;
  const LARGEST_FORM = 200000;

  const form = document.getElementById("calculator");
  const main = form.closest("main");
  const byId = (id) => document.getElementById(id);
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const textOf = (node) => node.textContent.replace(/[ \t\n]+/g, " ").trim();
  const controlsIn = (node) => all("input[name]:not([type=hidden]), select, textarea", node);
  const isFilled = (control) => (/radio|checkbox/.test(control.type) ? control.checked : control.value.trim() !== "");

  // What the server is sent, less the heading, which changes no figure.
  const entries = () => [...new FormData(form)].filter(([name, value]) => name !== "heading" && typeof value === "string");
  const query = () => new URLSearchParams(entries()).toString();
  const hasUpload = () => all("[type=file], [name^='paste.']", form).some(isFilled);

  let asked = query(); // The inputs of the answer on show, or of the one on its way; null when there is neither.
  let request; // Aborting it drops its reply, however far that has come.
  let timer;
  let reply; // The parts of the page that answer the form as it stands.
  let typingIn;
  let unreachable = false; // Whether the last request got no reply at all.
  let rereading = false; // Whether a switch of an upload has changed, which changes the form's rows too.

  // ---- Asking

  function onChange(event) {
    const { target } = event;
    if (target.type === "date") return;
    const typing = event.type === "input" && target.matches("[type=text], textarea");
    typingIn = typing ? target : undefined;
    rereading ||= target.closest("#reading") !== null;
    // The answer to "which did you mean?" would override the new text.
    if (typing) target.closest(".field")?.querySelector(".question")?.remove();
    if (hasUpload() || query().length > LARGEST_FORM) return stop(form.dataset.manual);
    if (query() === asked) return;
    forget();
    asked = query();
    showOutdated(form.dataset.working);
    timer = setTimeout(ask, typing ? PAUSE_IN_TYPING : 0);
  }

  function forget() {
    clearTimeout(timer);
    request?.abort();
    asked = reply = null;
  }

  function stop(reason, ...more) {
    forget();
    showOutdated(reason, ...more);
    say(reason);
  }

  function fail() {
    stop(form.dataset.failed, make("button", { className: "secondary", textContent: form.dataset.retry }));
  }

  function failForNoReply() {
    unreachable = true;
    fail();
  }

  // With no connection, to send the form would replace it with the browser's error page. So the server is tried first.
  let cleared = false;
  async function onSubmit(event) {
    forget();
    if (cleared || (navigator.onLine && !unreachable)) return;
    event.preventDefault();
    const { submitter } = event;
    try {
      await fetch(form.getAttribute("action"), { method: "HEAD", cache: "no-store", signal: AbortSignal.timeout(LONGEST_WAIT) });
    } catch {
      return failForNoReply();
    }
    unreachable = false;
    cleared = true;
    form.requestSubmit(submitter?.isConnected ? submitter : undefined);
    cleared = false;
  }

  async function ask() {
    const { signal } = (request = new AbortController());
    const action = form.getAttribute("action");
    // An upload's switch changes the rows too, which only the whole page has.
    const target = rereading ? action : `${action}?live=1`;
    const url = `${target}${rereading ? "?" : "&"}${asked}`;
    timer = setTimeout(failForNoReply, LONGEST_WAIT);
    try {
      showAddress(entries());
      const response = await (form.method === "get" && url.length <= LONGEST_ADDRESS ? fetch(url, { signal }) : fetch(target, { method: "POST", body: new FormData(form), signal }));
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      await released;
      if (signal.aborted) return;
      clearTimeout(timer);
      unreachable = false;
      if (!page.querySelector("#calculator")) return fail();
      if (page.querySelector(".reviewing") && !rereading) return stop(form.dataset.manual);
      reply = page;
      keepingInPlace(draw);
    } catch {
      if (!signal.aborted) failForNoReply();
    }
  }

  // A blank cell in a row that is in use stays in the address, because leaving it out can mean something else:
  // a stretch with a blank multiplier has none, whereas one that leaves it out inherits the case's.
  function withoutIdleBlanks(fields) {
    const rowOf = (name) => name.match(/^\w+\[\d+]/)?.[0];
    const rowsInUse = new Set(fields.filter(([name, value]) => rowOf(name) && value !== "").map(([name]) => rowOf(name)));
    return fields.filter(([name, value]) => value !== "" || rowsInUse.has(rowOf(name)));
  }

  // A case too long for an address must not leave that of an earlier one.
  function showAddress(fields) {
    const addressOf = (pairs) => `${form.getAttribute("action")}?${new URLSearchParams(pairs)}`;
    const options = all("#carried [type=hidden]").map(({ name, value }) => [name, value]);
    history.replaceState(null, "", addressOf(addressOf(fields).length <= LONGEST_ADDRESS ? fields : options));
    // A phone's Share button prefers these to the address, and they name the empty form.
    all("link[rel=canonical], link[hreflang], meta[property='og:url']").forEach((tag) => tag.remove());
  }

  // Nothing may move between the press and the release of a click.
  let released = Promise.resolve();
  addEventListener("pointerdown", () => {
    released = new Promise((resolve) => {
      for (const type of ["pointerup", "pointercancel", "contextmenu"]) addEventListener(type, () => setTimeout(resolve, 50), { once: true });
      // An open menu or calendar swallows the release.
      setTimeout(resolve, 600);
    });
  });

  // ---- Drawing

  function draw() {
    byId("errors")?.remove();
    drawReading();
    const errors = all("#errors a", reply);
    if (!errors.length) {
      ["answer", "drawing", "report"].map(byId).forEach(replace);
      document.title = reply.title;
    }
    drawInputs();
    if (errors.length) {
      const target = ownName(errors[0].getAttribute("href").slice(1));
      showOutdated(form.dataset.incomplete, make("a", { href: `#${target}`, textContent: errors[0].textContent }));
      if (!typingIn) say(textOf(byId("progress")));
    } else {
      showCurrent();
      showAddress(withoutIdleBlanks(entries()));
      say(all(".verdict h2, #result-title, .figure, .sentence, .answer .warning, #missing-title, .held", form).map(textOf).join(". "));
    }
    const otherLanguage = byId("other-language");
    if (otherLanguage) otherLanguage.href = reply.getElementById("other-language")?.getAttribute("href") ?? `?lang=${otherLanguage.hreflang}`;
  }

  // An upload's screen and the rows that it gave must come from one reply. The screen goes once those rows are edited.
  function drawReading() {
    if (rereading) {
      const { id } = document.activeElement;
      const scrolled = all("#reading details[id] ul").map((rows) => [rows.parentElement.id, rows.scrollTop]);
      ["reading", "change", "values", "answer"].map(byId).forEach(replace);
      byId("change").hidden = reply.getElementById("change").hidden;
      form.className = reply.getElementById("calculator").className;
      scrolled.forEach(([fold, top]) => byId(fold)?.querySelector("ul").scrollTo(0, top));
      byId("errors")?.remove();
      byId(id)?.focus({ preventScroll: true });
      rereading = false;
    } else if (form.querySelector(".review") && !reply.querySelector(".review")) {
      replace(byId("reading"));
    }
  }

  // The boxes for lacking values come and go, but never while one of them is in use.
  function drawInputs() {
    const shape = (part) => all("[name]:not([name^='answer.']), summary, h2, .missing > p", part).map((node) => (node.type === "hidden" ? node.value : node.name || textOf(node))).join();
    const isDue = (part) => shape(part) !== shape(reply.getElementById(part.id)) && !part.contains(document.activeElement);
    // A reply with errors has not looked for lacking values, so it says nothing about their boxes.
    if (!reply.querySelector("#errors") && isDue(byId("values"))) replaceValues(byId("values"));
    if (isDue(byId("carried"))) replace(byId("carried"));
    asked = query();
    drawErrors();
    announceRedraw();
  }

  // A field that can stand in for a lacking value moves among those boxes, and back when they go.
  function replaceValues(values) {
    const fieldOf = (control) => control.closest(".field");
    for (const control of controlsIn(values)) {
      const newer = reply.getElementById(control.id);
      if (newer?.closest("#change")) (byId(fieldOf(newer).parentElement.id) ?? byId("options")).append(fieldOf(control));
    }
    replace(values);
    for (const control of controlsIn(values)) {
      const older = controlsIn(byId("change")).find(({ name }) => name === control.name);
      if (older) fieldOf(older === document.activeElement ? control : older).remove();
    }
  }

  // Folds and the ledger's switch stay as the reader left them.
  function replace(part) {
    const copy = document.importNode(reply.getElementById(part.id), true);
    all("[autofocus]", copy).forEach((node) => node.removeAttribute("autofocus"));
    for (const fold of all("details[id]", copy)) {
      const old = part.querySelector(`details#${fold.id}`);
      if (old) fold.open = old.open || (fold.open && /values|reading|change/.test(part.id));
    }
    all(".whole-rows input", copy).forEach((box) => (box.checked = part.querySelector(".whole-rows :checked") !== null));
    part.replaceChildren(...copy.childNodes);
  }

  // The server drops blank rows, and those that hold only a suggested date, and so numbers the others differently.
  function ownName(name) {
    return name.replace(/^(\w+)\[(\d+)]/, (path, list, index) => {
      const filled = all(`#${list} .row`).filter((row) => controlsIn(row).some(isFilled) && !row.querySelector("[name^='suggested.']"));
      const paths = filled.map((row) => row.querySelector("[name=remove]").value);
      return paths.sort((one, other) => one.localeCompare(other, "en", { numeric: true }))[index] ?? path;
    });
  }

  // A field that is still empty, or half typed, is not marked: the notice beside the answer names it.
  function drawErrors() {
    const holderOf = (control) => control?.closest(".field, .list");
    const ownNote = (holder, kind) => all(kind, holder).find((note) => holderOf(note.parentElement) === holder);
    const faults = new Map();
    for (const faulty of all(".invalid", reply)) {
      const control = byId(ownName(faulty.id || faulty.querySelector("[id]").id));
      if (control) faults.set(holderOf(control), faulty);
    }
    for (const holder of new Set([...all(".invalid", form), ...faults.keys()])) {
      const control = holder.id ? holder : holder.querySelector("[id]");
      const [error, question] = [".error", ".question"].map((kind) => faults.has(holder) && ownNote(faults.get(holder), kind));
      const shown = Boolean(error) && (holder.matches(".invalid") || Boolean(question) || (control !== typingIn && controlsIn(holder).some(isFilled)));
      const [notes, old, id] = [ownNote(holder, ".notes"), ownNote(holder, ".error"), `${control.id}-error`];
      if (shown && old?.textContent === error.textContent && Boolean(question) === Boolean(ownNote(holder, ".question"))) continue;
      old?.remove();
      holder.classList.toggle("invalid", shown);
      if (shown && control.matches("input, select, textarea")) control.setAttribute("aria-invalid", "true");
      else control.removeAttribute("aria-invalid");
      const described = (control.getAttribute("aria-describedby") ?? "").replace(id, "").trim();
      control.setAttribute("aria-describedby", shown ? `${described} ${id}` : described);
      if (!shown) continue;
      const note = make("p", { className: "error", id, textContent: error.textContent });
      if (notes) notes.append(note);
      else holder.querySelector("legend, label").after(note);
      if (question) {
        ownNote(holder, ".question")?.remove();
        note.after(document.importNode(question, true));
        all(".question [name]", holder).forEach((reading) => (reading.name = `answer.${control.id}`));
      }
      for (let fold = holder.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    }
  }

  // On a phone the answer stands above the fields, so a change in its height would move them.
  function keepingInPlace(change) {
    const focused = form.contains(document.activeElement) ? document.activeElement : byId("change");
    const before = focused.getBoundingClientRect().top;
    change();
    const now = focused.isConnected ? focused : byId(focused.id);
    const moved = now ? now.getBoundingClientRect().top - before : 0;
    if (parent === window) scrollBy(0, moved);
    else if (moved && now === document.activeElement) now.scrollIntoView({ block: "nearest" });
  }

  // ---- Saying how things stand

  function showOutdated(reason, ...more) {
    byId("progress")?.remove();
    const progress = make("p", { id: "progress", className: "screen", textContent: `${reason} ` });
    progress.append(...more);
    byId("answer").prepend(progress);
    main.classList.add("outdated");
    all("#answer > :not(#progress, .blank, #errors), #drawing > *, #report > *").forEach((part) => (part.inert = true));
    announceRedraw();
  }

  function showCurrent() {
    main.classList.remove("outdated");
    // In a frame the answer stays where it came, below the fields: see calculator.css.
    form.classList.toggle("unanswered", form.matches(".unanswered") && parent !== window);
    announceRedraw();
  }

  // For the other scripts, which have their own touches to add.
  const announceRedraw = () => document.dispatchEvent(new Event("redrawn"));
  const say = (text) => (byId("spoken").textContent = text);

  // ---- Listening

  form.addEventListener("input", onChange);
  form.addEventListener("change", onChange);
  form.addEventListener("submit", onSubmit);
  form.addEventListener("focusout", async () => {
    typingIn = undefined;
    await released;
    await new Promise(setTimeout);
    if (reply) keepingInPlace(drawInputs);
  });

  // A connection that comes back, or a page that does, may find the answer behind the form.
  const catchUp = () => main.matches(".outdated") && !reply && form.dispatchEvent(new Event("change"));
  addEventListener("online", catchUp);
  addEventListener("pageshow", catchUp);

  // On a slow connection, people type before this script has arrived.
  const wasEdited = (control) =>
    control.options
      ? control.selectedIndex !== Math.max(0, [...control.options].findIndex((option) => option.defaultSelected))
      : control.value !== control.defaultValue.replaceAll("\r", "") || control.checked !== control.defaultChecked;
  if (controlsIn(form).some(wasEdited)) {
    asked = null;
    form.dispatchEvent(new Event("change"));
  }
})();
