package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"hanoi/internal/platform/serve"
	"hanoi/internal/platform/timing"
	"hanoi/internal/tooling/builder"
	"hanoi/internal/tooling/harness"
)

// The programs that are measured beside the app.
const (
	barePackage  = "hanoi/tools/bench/bare"
	probePackage = "hanoi/tools/bench/probe"
)

// A lab holds the report, and what measurements share. It builds or starts each
// thing when that is first needed.
type lab struct {
	report
	display, secondDisplay           func() *harness.Display
	bareProgram, probeProgram        func() string // paths
	appSite, bareSite, probeSite     func() site
	probedOnDesktop, probedInBrowser func() results
	// plainBareSite is bareSite without the rewriting of its jumps.
	plainBareSite func() site
}

// A site is served as by hanoi serve.
type site struct {
	folder, address string
	// zipped is the size of all of its files as they are sent, in bytes.
	zipped int64
}

func newLab(t harness.T) *lab {
	scratch, err := os.MkdirTemp("", "hanoi-bench-")
	harness.Check(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(scratch) })
	program := func(pkg string) func() string {
		return sync.OnceValue(func() string {
			path := filepath.Join(scratch, filepath.Base(pkg))
			harness.Check(t, builder.Compile(pkg, builder.Host, path))
			return path
		})
	}
	siteOf := func(pkg string, build func(string) ([]byte, error)) func() site {
		return sync.OnceValue(func() site {
			folder, err := os.MkdirTemp(scratch, "site-")
			harness.Check(t, err)
			wasm, err := build(pkg)
			harness.Check(t, err)
			harness.Check(t, builder.SiteAround(wasm, folder))
			address := harness.Serve(t, serve.Handler(folder)).URL
			// Fetching every file also has the server compress it before anything is timed.
			return site{folder, address, zippedSize(t, folder, address)}
		})
	}
	l := &lab{
		display:       sync.OnceValue(func() *harness.Display { return harness.NewDisplay(t) }),
		secondDisplay: sync.OnceValue(func() *harness.Display { return harness.NewDisplay(t) }),
		bareProgram:   program(barePackage), probeProgram: program(probePackage),
		appSite: siteOf(builder.WebPackage, builder.Wasm), probeSite: siteOf(probePackage, builder.Wasm),
		bareSite: siteOf(barePackage, builder.Wasm), plainBareSite: siteOf(barePackage, builder.PlainWasm),
	}
	l.probedOnDesktop = sync.OnceValue(func() results { return parseResults(output(t, exec.Command(l.probeProgram()))) })
	l.probedInBrowser = sync.OnceValue(func() results { return probeInBrowser(t, l.probeSite()) })
	return l
}

// A platform is where a measurement runs.
type platform string

const (
	desktop platform = "desktop"
	browser platform = "browser"
)

// sample times the frames of the app, on a scene.
func (p platform) sample(t harness.T, l *lab, link string, length time.Duration) timing.Figures {
	if p == browser {
		return sampleInBrowser(t, l.appSite().address+"/#"+link, length)
	}
	return sampleOnDesktop(t, l.display().Command(harness.Desktop(t), "--timing", length.String(), "#"+link))
}

// sampleBare times the frames of the baseline.
func (p platform) sampleBare(t harness.T, l *lab) timing.Figures {
	const length = 3 * time.Second
	if p == browser {
		return sampleInBrowser(t, l.bareSite().address, length)
	}
	return sampleOnDesktop(t, l.display().Command(l.bareProgram(), "--timing", length.String()))
}

func (p platform) probed(l *lab) results {
	if p == browser {
		return l.probedInBrowser()
	}
	return l.probedOnDesktop()
}

// complains reports whether the app has, as it does of a bad scene before it shows another.
func complains(printed string) bool { return strings.Contains(printed, builder.Desktop+":") }

// output is what a command prints, unless it fails or complains.
func output(t harness.T, command *exec.Cmd) string {
	var complaints strings.Builder
	command.Stderr = &complaints
	printed, err := command.Output()
	if err != nil || complains(complaints.String()) {
		t.Fatalf("%v (error: %v)\n%s%s", command, err, printed, &complaints)
	}
	return string(printed)
}

func sampleOnDesktop(t harness.T, command *exec.Cmd) timing.Figures {
	figures, err := timing.Parse(output(t, command))
	harness.Check(t, err)
	return figures
}

// withPage opens an address in a new browser, which is gone when it returns.
func withPage(t harness.T, address, script string, use func(*harness.Page)) {
	harness.Check(t, harness.Run(func(t harness.T) {
		page := harness.NewPage(t, harness.Options{Script: script, Measured: true})
		page.Visit(address)
		use(page)
	}))
}

func sampleInBrowser(t harness.T, address string, length time.Duration) timing.Figures {
	script := fmt.Sprintf("var figures = new Promise((report) => { globalThis.hanoiTiming = { milliseconds: %d, report } })", length.Milliseconds())
	var line, alert string
	withPage(t, address, script, func(page *harness.Page) {
		page.WaitFirstFrame()
		alert, line = page.Text("#alert"), harness.Eval[string](page, "figures")
	})
	if alert != "" {
		t.Fatalf("%s: %s", address, alert)
	}
	figures, err := timing.Parse(line)
	harness.Check(t, err)
	return figures
}

func probeInBrowser(t harness.T, probe site) results {
	// The loader takes the probe's exit for a crash, and says so.
	const script = `var printed = []; console.log = (line) => printed.push(line)`
	var lines []string
	withPage(t, probe.address, script, func(page *harness.Page) {
		page.WaitUntil(`document.querySelector("#loader.failed")`)
		lines = harness.Eval[[]string](page, "printed")
	})
	if !slices.Contains(lines, "PASS") {
		t.Fatalf("the probe stopped early: %q", lines)
	}
	return parseResults(strings.Join(lines, "\n"))
}
