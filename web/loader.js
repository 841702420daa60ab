// Downloads the program, runs it, and keeps it for visits without a network.
// The program fills #app, and announces its first frame with "hanoi-ready".
"use strict";

(() => {
  const RELEASE = "{{release}}";
  const PROGRAM = `hanoi.${RELEASE}.wasm`;

  const loader = /** @type {HTMLElement} */ (document.getElementById("loader"));
  const stage = /** @type {HTMLElement} */ (document.getElementById("loader-stage"));
  const progress = /** @type {HTMLProgressElement} */ (document.getElementById("loader-progress"));
  const alertLine = /** @type {HTMLElement} */ (document.getElementById("alert"));
  const reload = /** @type {HTMLElement} */ (document.getElementById("loader-reload"));

  /** How long the first frame may wait for its language, once the program is ready. */
  const LANGUAGE_PATIENCE_MS = 5000;
  /** Counting a download's bytes slows it, so the bar of one that is this quick just jumps to its end. */
  const QUICK_DOWNLOAD_MS = 500;
  const languages = window.hanoiLanguages;
  /** @type {Languages["say"]} */
  const say = languages?.say ?? ((english, values = {}) => english.replace(/\{(\w+)\}/g, (_, name) => String(values[name])));

  function label() {
    loader.setAttribute("aria-label", say("Start-up"));
    progress.setAttribute("aria-label", say("Download"));
    reload.textContent = say("Reload");
    if (progress.value === 0) stage.textContent = say("Loading…");
  }

  /**
   * Covers the page with a message and a button to reload.
   * @param {string} message
   */
  function showFailure(message) {
    loader.className = "failed";
    document.body.append(loader);
    reload.before(alertLine);
    alertLine.textContent = message;
  }

  /** @param {string} cause */
  function showDownloadFailure(cause) {
    showFailure(say("The download failed ({cause}). Check the connection, then reload.", { cause }));
  }

  /** @param {unknown} error */
  const causeOf = (error) => (error instanceof Error ? error.message : String(error));

  /** @param {string} feature */
  function showMissing(feature) {
    showFailure(
      say("Hanoi Atlas needs {feature}, which this browser lacks or has turned off. Try a current Chrome, Edge, Firefox or Safari, or the desktop program.", { feature }),
    );
  }

  /** @param {string} cause */
  function showCrash(cause) {
    showFailure(say("Hanoi Atlas has stopped ({cause}). Reload to carry on.", { cause }));
  }

  /** Compiles the empty module, which only a content security policy can refuse. */
  function mayCompile() {
    try {
      new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
      return true;
    } catch {
      return false;
    }
  }

  /**
   * A sandbox without allow-same-origin makes even the page's own files foreign.
   * @param {unknown} error
   * @returns {never}
   */
  function blameSandbox(error) {
    if (origin !== "null") throw error;
    throw new Error(say("in this sandbox it needs allow-same-origin, or a server that sends Access-Control-Allow-Origin"), { cause: error });
  }

  /**
   * Moves the progress bar. The bar's maximum is the program's true size:
   * Content-Length counts compressed bytes, or is absent.
   * @param {Response} copy
   * @param {AbortSignal} over
   */
  async function showProgress(copy, over) {
    let received = 0;
    let timer = 0;
    function show() {
      timer = 0;
      progress.value = received;
      stage.textContent = say("Loading… {percent}%", { percent: Math.floor(100 * progress.position) });
    }
    over.addEventListener("abort", () => clearTimeout(timer));
    const counter = new WritableStream({
      write(/** @type {Uint8Array} */ chunk) {
        received += chunk.length;
        // Each change repaints the page.
        if (!over.aborted) timer ||= setTimeout(show, 200);
      },
    });
    // The compiler hears of a failure too, and reports it.
    await copy.body?.pipeTo(counter).catch(() => undefined);
  }

  /**
   * Compiles the program while it downloads.
   * @param {Response} response
   */
  async function compile(response) {
    if (!response.ok || !response.body) {
      throw new Error(say("the server answered {status}", { status: response.status }));
    }
    // The browser insists on this type, and not every host sends it.
    const headers = { "Content-Type": "application/wasm" };
    const typed = response.headers.get("Content-Type") === headers["Content-Type"];
    try {
      return await WebAssembly.compileStreaming(typed ? response : new Response(response.body, { headers }));
    } catch (error) {
      if (!(error instanceof WebAssembly.CompileError)) throw error;
      console.error(error);
      throw new Error(say("the program is damaged, or too new for this browser"), { cause: error });
    }
  }

  /** @param {WebAssembly.Module} module */
  async function run(module) {
    // Ebitengine asks for gamepads in every frame, which throws where a host forbids them.
    navigator.getGamepads = () => [];
    const go = new Go();
    go.exit = (code) => showCrash(say("exit status {code}", { code }));
    // A trap, such as a stack overflow, surfaces in whichever callback was running.
    addEventListener("error", ({ error }) => {
      const trapped = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
      if (trapped) showCrash(causeOf(error));
    });
    try {
      await go.run(await WebAssembly.instantiate(module, go.importObject));
    } catch (error) {
      console.error(error);
      showCrash(causeOf(error));
    }
  }

  /**
   * Leaves the program where worker.js looks for it, so that it is downloaded
   * only once, and has the worker fetch the small files.
   * @param {Response} program
   */
  async function keepForOffline(program) {
    try {
      const cache = await caches.open(`hanoi ${new URL(".", location.href)} ${RELEASE}`);
      if (!(await cache.match(PROGRAM))) await cache.put(PROGRAM, program);
      await navigator.serviceWorker.register(`worker.${RELEASE}.js`);
    } catch (error) {
      console.info(`Hanoi Atlas will need the network next time: ${causeOf(error)}`);
    }
  }

  async function start() {
    if (location.protocol === "file:") {
      showFailure(say("Browsers cannot run Hanoi Atlas from a file. Put this folder on a web server, or run “hanoi serve”."));
      return;
    }
    if (typeof WebAssembly !== "object" || !WebAssembly.compileStreaming) {
      showMissing("WebAssembly");
      return;
    }
    if (!mayCompile()) {
      showFailure(say("This server forbids WebAssembly. Its Content-Security-Policy needs 'wasm-unsafe-eval' in script-src."));
      return;
    }
    if (typeof Go !== "function" || !languages) {
      showDownloadFailure(say("a script did not arrive"));
      return;
    }
    // The test for WebGL is slow, so the download starts first.
    const abort = new AbortController();
    const download = fetch(PROGRAM, { signal: abort.signal });
    if (!document.createElement("canvas").getContext("webgl2")) {
      download.catch(() => undefined);
      abort.abort();
      showMissing("WebGL 2");
      return;
    }
    const response = await download.catch(blameSandbox);
    const copy = response.clone();
    const compiled = new AbortController();
    const slow = setTimeout(() => showProgress(copy.clone(), compiled.signal), QUICK_DOWNLOAD_MS);
    const module = await compile(response).finally(() => {
      clearTimeout(slow);
      compiled.abort();
    });
    progress.value = progress.max;
    stage.textContent = say("Starting…");
    await Promise.race([languages.ready, new Promise((resolve) => setTimeout(resolve, LANGUAGE_PATIENCE_MS))]);
    const ready = () => {
      if (!loader.classList.contains("failed")) loader.replaceWith(alertLine);
      void keepForOffline(copy);
    };
    addEventListener("hanoi-ready", ready, { once: true });
    void run(module);
  }

  // The program reports through it too.
  Object.assign(window, { showFailure });
  label();
  addEventListener("hanoi-language", label);
  reload.onclick = () => location.reload();
  start().catch((error) => showDownloadFailure(causeOf(error)));
})();
