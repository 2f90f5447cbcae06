// Shows a student's files. Nothing in them runs: pdf.js only draws, and HTML stays in sandboxed frames.

const library = path => new URL("pdfjs-dist/" + path, location.href).href;
const LONGEST_SIDE = 4000;
let reader;
let opened = [];

export function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

export function typeset(root) {
  for (const source of root.querySelectorAll("code.formula")) {
    const formula = element("span", "");
    try {
      katex.render(source.textContent, formula, { displayMode: source.matches(".displayed"), maxSize: 50, strict: false });
      source.replaceWith(formula);
    } catch {
      // A formula with a mistake in it stays as it was written.
    }
  }
}

export function showWork(pane, jumps, markup) {
  opened.forEach(close => close());
  opened = [];
  // A template loads nothing, so that links and pictures in a student's prose can be taken out first.
  const parsed = Object.assign(document.createElement("template"), { innerHTML: markup }).content;
  parsed.querySelectorAll(".prose img:not([src^='data:'])").forEach(image =>
    image.replaceWith(element("small", `[picture: ${image.alt || image.getAttribute("src")}]`)));
  parsed.querySelectorAll(".prose a").forEach(link =>
    link.replaceWith(...link.childNodes, element("small", ` (${link.getAttribute("href")})`)));
  // Compile errors and stack traces name lines.
  parsed.querySelectorAll(".source").forEach(source =>
    source.replaceChildren(...source.textContent.trimEnd().split("\n").map(line => element("div", line))));
  pane.replaceChildren(parsed);
  pane.scrollTop = 0;
  typeset(pane);
  pane.querySelectorAll(".picture").forEach(picture => {
    let quarters = 0;
    picture.onclick = () => {
      picture.style.rotate = `${++quarters * 90}deg`;
      picture.classList.toggle("sideways");
    };
  });
  pane.querySelectorAll(".pdf").forEach(box => showPdf(box, pane).catch(problem => failed(box, problem)));
  const titles = [...pane.querySelectorAll(".file > h2 > span")];
  jumps.replaceChildren(...(titles.length < 2 ? [] : titles).map(title => Object.assign(
    element("button", title.textContent.split("/").pop()), { onclick: () => title.closest(".file").scrollIntoView() })));
}

/** The assignment asks for each task's title above its answer. An earlier heading may be a copy of the task. */
export function showAnswer(pane, title) {
  const plain = text => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  [...pane.querySelectorAll(".prose :is(h1, h2, h3, h4, h5, h6, strong)")]
    .findLast(heading => plain(heading.textContent).includes(plain(title)))?.scrollIntoView();
}

export function nextFile(pane) {
  const next = [...pane.querySelectorAll(".file")].find(file => file.offsetTop > pane.scrollTop + 20);
  const atEnd = pane.scrollTop + pane.clientHeight >= pane.scrollHeight - 1;
  pane.scrollTop = next && !atEnd ? next.offsetTop : 0;
}

function failed(box, problem) {
  box.prepend(element("p", `This PDF cannot be shown in full (${problem.message}). Download it to read it.`, "remark"));
}

async function showPdf(box, pane) {
  reader ??= import(library("legacy/build/pdf.min.mjs")).then(pdfjs => {
    pdfjs.GlobalWorkerOptions.workerSrc = library("legacy/build/pdf.worker.min.mjs");
    return pdfjs;
  });
  const pdfjs = await reader;
  if (!box.isConnected) return;
  // Each file has a worker of its own, so that one which never finishes holds up no other.
  const task = pdfjs.getDocument({
    url: box.dataset.address,
    isEvalSupported: false,
    cMapUrl: library("cmaps/"),
    standardFontDataUrl: library("standard_fonts/"),
    wasmUrl: library("wasm/"),
  });
  // Only the pages near the window hold pixels.
  const watcher = new IntersectionObserver(
    changes => changes.forEach(change => change.target.show(change.isIntersecting)), { root: pane, rootMargin: "100% 0px" });
  opened.push(() => {
    watcher.disconnect();
    task.destroy();
  });
  const pdf = await task.promise;
  for (let number = 1; number <= pdf.numPages && box.isConnected; number++) {
    watcher.observe(box.appendChild(pageCanvas(await pdf.getPage(number), box)));
  }
}

function pageCanvas(page, box) {
  const canvas = Object.assign(document.createElement("canvas"), { title: "Click to turn" });
  let rotation = page.rotate;
  let drawing;
  canvas.show = visible => {
    const { width, height } = page.getViewport({ scale: 1, rotation });
    const scale = Math.min(Math.max(devicePixelRatio, 1.5) * box.clientWidth / width, LONGEST_SIDE / Math.max(width, height));
    const viewport = page.getViewport({ scale, rotation });
    drawing?.cancel();
    canvas.style.aspectRatio = `${width} / ${height}`;
    canvas.width = visible ? viewport.width : 1;
    canvas.height = visible ? viewport.height : 1;
    drawing = visible ? page.render({ canvas, viewport }) : undefined;
    drawing?.promise.then(
      () => canvas.classList.add("drawn"),
      problem => problem.name === "RenderingCancelledException" || failed(box, problem));
  };
  canvas.onclick = () => {
    rotation = (rotation + 90) % 360;
    canvas.show(true);
  };
  canvas.show(false);
  return canvas;
}
