package main

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"time"

	"hanoi/internal/platform/serve"
	"hanoi/internal/tooling/harness"
)

// A load is when a browser with an empty cache first paints the page, when the
// game has drawn its first frame, and when that frame is on the screen.
type load struct{ paint, drawn, shown time.Duration }

// The browser reports when an element reaches the screen, but not when a canvas
// does, so an element arrives together with the first frame.
const noteShowing = `
	addEventListener("hanoi-ready", () => {
		const witness = Object.assign(document.createElement("p"), {textContent: "x", style: "position: fixed; top: 0"});
		witness.setAttribute("elementtiming", "witness");
		document.body.append(witness);
	});
	new PerformanceObserver((seen) => { globalThis.shown = seen.getEntries()[0] }).observe({type: "element"})`

func timeLoad(t harness.T, address string) (l load) {
	withPage(t, "about:blank", noteShowing, func(page *harness.Page) {
		// A visitor's browser is already running; this one must first finish starting up.
		page.Run(`document.createElement("canvas").getContext("webgl2").finish()`)
		time.Sleep(2 * time.Second)
		page.Visit(address)
		page.WaitFirstFrame()
		moment := func(entry string) time.Duration {
			page.WaitUntil(entry)
			return milliseconds(harness.Eval[float64](page, entry+".startTime"))
		}
		named := func(name string) string { return fmt.Sprintf("performance.getEntriesByName(%q)[0]", name) }
		l = load{moment(named("first-contentful-paint")), moment(named("first-frame")), moment("shown")}
	})
	return l
}

func firstFrame(t harness.T, l *lab) {
	const loads = 15
	var ours, translated, bare, plain [loads]load
	for i := range loads {
		bare[i], ours[i] = timeLoad(t, l.bareSite().address), timeLoad(t, l.appSite().address)
		plain[i], translated[i] = timeLoad(t, l.plainBareSite().address), timeLoad(t, l.appSite().address+"/#lang=de")
	}
	middle := func(all [loads]load, moment func(load) time.Duration) time.Duration {
		var times []time.Duration
		for _, one := range all {
			times = append(times, moment(one))
		}
		return median(times)
	}
	compare := func(what string, ours [loads]load, moment func(load) time.Duration) {
		against := func(baseline [loads]load) float64 {
			return float64(middle(ours, moment)) / float64(middle(baseline, moment))
		}
		l.add(fmt.Sprintf("First frame %s, median of %d fresh loads", what, loads), "at most 1.5 times bare",
			fmt.Sprintf("%.2f times: %s", against(bare), brief(middle(ours, moment))),
			fmt.Sprintf("%s; as Go builds it, %s (%.2f times)", brief(middle(bare, moment)), brief(middle(plain, moment)), against(plain)), against(bare) <= 1.5)
	}
	drawn, shown := func(one load) time.Duration { return one.drawn }, func(one load) time.Duration { return one.shown }
	compare("drawn", ours, drawn)
	compare("on the screen", ours, shown)
	compare("drawn, in German", translated, drawn)
	compare("on the screen, in German", translated, shown)
	paint := middle(ours, func(one load) time.Duration { return one.paint })
	l.add("Page with download progress", "at once: within 0.5 s", brief(paint), "", paint <= time.Second/2)
}

// zippedSize fetches every file of a site, as a browser that accepts gzip would.
func zippedSize(t harness.T, folder, address string) (total int64) {
	files, err := os.ReadDir(folder)
	harness.Check(t, err)
	for _, file := range files {
		request, err := http.NewRequest(http.MethodGet, address+"/"+file.Name(), nil)
		harness.Check(t, err)
		request.Header.Set("Accept-Encoding", "gzip")
		response, err := http.DefaultClient.Do(request)
		harness.Check(t, err)
		size, err := io.Copy(io.Discard, response.Body)
		harness.Check(t, errors.Join(err, response.Body.Close()))
		if response.StatusCode != http.StatusOK {
			t.Fatalf("%s: %s", file.Name(), response.Status)
		}
		total += size
	}
	return total
}

func download(t harness.T, l *lab) {
	ours := l.appSite()
	l.add("Download, every file, gzipped", "at most 5.5 MB",
		megabytes(float64(ours.zipped)), megabytes(float64(l.bareSite().zipped)), ours.zipped <= 5_500_000)

	server := harness.Serve(t, serve.Handler(ours.folder))
	const what, target = "Second visit, with the server gone", "works"
	withPage(t, server.URL, "", func(page *harness.Page) {
		page.WaitFirstFrame()
		page.WaitUntil(`(await navigator.serviceWorker.getRegistration()).active.state === "activated"`)
		server.CloseClientConnections()
		server.Close()
		err := harness.Run(func(harness.T) {
			page.Visit(server.URL + "/#discs=8&step=110")
			page.WaitFirstFrame()
			page.WaitText("#position", "ABBACCCB")
		})
		if err != nil {
			fmt.Fprintln(os.Stderr, "offline:", err)
			l.add(what, target, "does not open", "", false)
			return
		}
		l.add(what, target, "opens a link", "", true)
	})
}
