package main

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"

	"hanoi/internal/platform/timing"
	"hanoi/internal/tooling/harness"
)

// frame is the length of a frame at 60 Hz.
const frame = time.Second / 60

// With its warm-up, a sample must end within the ten seconds of top speed.
const sampleLength = 5 * time.Second

// The speeds keep each scene playing for the whole of its sample.
var scenes = []struct {
	name, link string
	heavy      bool
}{
	{"default", "play=1&speed=1", false},
	{"500 on 50", "discs=500&pegs=50&play=1&speed=60", true},
	{"500 on 50 by groups", "discs=500&pegs=50&view=towers&depth=1&play=1&speed=2", true},
	{"1,000 on 100", "discs=1000&pegs=100&play=1&speed=100", true},
	{"two waves on 64", "discs=64&play=1&speed=max&view=graph&overlay=waves", false},
	{"500 on 50 close up", "discs=500&pegs=50&play=1&speed=12&view=graph&follow=1&zoom=max", true},
	{"timeline of 1,000 on 100", "discs=1000&pegs=100&play=1&speed=100&view=timeline&follow=1&timezoom=2", true},
	{"timeline of 64 at full depth", "discs=64&play=1&speed=max&view=timeline&follow=1&timezoom=max", true},
	{"bramah with 9", "discs=9&method=bramah&play=1&speed=1000", true},
	{"64 at full depth", "discs=64&play=1&speed=max&follow=1&zoom=max", true},
}

// rate counts only painted frames: the others cost nothing, and would flatter it.
func rate(f timing.Figures) float64 { return float64(f.Painted) / f.Seconds }

func milliseconds(ms float64) time.Duration { return time.Duration(ms * float64(time.Millisecond)) }

func (p platform) budget() time.Duration {
	if p == browser {
		return frame / 2
	}
	return frame / 4
}

func (r *report) addRate(scene string, p platform, ours timing.Figures, rate, bare float64) {
	measured := fmt.Sprintf("%.2f of bare: %.1f frames/s", rate/bare, rate)
	if idle := ours.Frames - ours.Painted; idle > 0 {
		measured += fmt.Sprintf(", without %d idle frames", idle)
	}
	r.add(fmt.Sprintf("Frame rate, %s, %s", scene, p), "at least 0.9 of bare", measured, fmt.Sprintf("%.1f frames/s", bare), rate/bare >= 0.9)
}

// framesInBrowser sets each scene beside the mean of bare just before it and just after.
func framesInBrowser(t harness.T, l *lab) {
	before := browser.sampleBare(t, l)
	for _, scene := range scenes {
		ours, after := browser.sample(t, l, scene.link, sampleLength), browser.sampleBare(t, l)
		l.addRate(scene.name, browser, ours, rate(ours), (rate(before)+rate(after))/2)
		before = after
	}
}

// framesOnDesktop times the work of a frame in a second run, since taking turns would add to it.
func framesOnDesktop(t harness.T, l *lab) {
	for _, scene := range scenes {
		length := sampleLength.String()
		both := takeTurns(t, l.display().Command(harness.Desktop(t), "--timing", length, "#"+scene.link), l.secondDisplay().Command(l.bareProgram(), "--timing", length))
		// Each ran for half of the time.
		l.addRate(scene.name, desktop, both[0], 2*rate(both[0]), 2*rate(both[1]))
		if budget := desktop.budget(); scene.heavy {
			ours := desktop.sample(t, l, scene.link, sampleLength)
			l.add(fmt.Sprintf("Work per frame, %s, desktop", scene.name), "99th percentile within "+brief(budget),
				fmt.Sprintf("%s (median %s, %d frames)", brief(milliseconds(ours.P99)), brief(milliseconds(ours.Median)), ours.Painted),
				"", ours.Painted > 0 && milliseconds(ours.P99) <= budget)
		}
	}
}

// takeTurns runs two games, each alone for a tenth of a second at a time. A shared
// machine's speed drifts by a third within seconds, and this way both feel the same drift.
func takeTurns(t harness.T, first, second *exec.Cmd) (figures [2]timing.Figures) {
	games := [2]*harness.Process{harness.Start(t, first), harness.Start(t, second)}
	running := func(game *harness.Process) bool {
		_, exited := game.ExitCode()
		return !exited
	}
	for turn := 0; slices.ContainsFunc(games[:], running); turn = 1 - turn {
		games[1-turn].Hold(true)
		games[turn].Hold(false)
		time.Sleep(time.Second / 10)
	}
	for i, game := range games {
		// The graphics driver may print lines of its own first.
		_, line, _ := strings.Cut(game.Output(), "timing:")
		var err error
		if figures[i], err = timing.Parse("timing:" + line); err != nil || complains(game.Output()) {
			t.Fatalf("%v: %s", err, game.Output())
		}
	}
	return figures
}

// processorTime is what a whole frame costs the page, Ebitengine's share included.
// A scene is played several times, for enough frames to have a 99th percentile.
func processorTime(t harness.T, l *lab) {
	sample := func(s site, link string) (costs []time.Duration, summary string) {
		const plays = 3
		withPage(t, s.address, "", func(page *harness.Page) {
			page.WaitFirstFrame()
			for play := range plays {
				page.Run(fmt.Sprintf(`location.hash = "%s&visit=%d"`, link, play))
				time.Sleep(sampleLength / 2)
				costs = append(costs, page.FrameCosts(sampleLength)...)
			}
		})
		slices.Sort(costs)
		at := func(percentile int) string { return brief(timing.Percentile(costs, percentile)) }
		return costs, fmt.Sprintf("%s (median %s, worst %s, %d frames)", at(99), at(50), at(100), len(costs))
	}
	_, bare := sample(l.bareSite(), "")
	for _, scene := range scenes {
		if scene.heavy {
			costs, ours := sample(l.appSite(), scene.link)
			l.add(fmt.Sprintf("Processor time per frame, %s, browser", scene.name), "99th percentile within "+brief(browser.budget()),
				ours, bare, timing.Percentile(costs, 99) <= browser.budget())
		}
	}
}

func (p platform) paused(t harness.T, l *lab) {
	ours := p.sample(t, l, "discs=5&step=11", 3*time.Second)
	l.add(fmt.Sprint("Paused and untouched, ", p), "draws nothing",
		fmt.Sprintf("%d of %d frames painted", ours.Painted, ours.Frames), "", ours.Painted == 0)
}

// memory plays a scene that never repeats a position or a view.
func (p platform) memory(t harness.T, l *lab) {
	ours, bare := p.sample(t, l, "discs=64&play=1&speed=1000&follow=1&zoom=max", 15*time.Second), p.sampleBare(t, l)
	describe := func(f timing.Figures) string {
		return fmt.Sprintf("%s to %s in %.0f s; %d allocations a frame",
			megabytes(float64(f.HeapBefore)), megabytes(float64(f.HeapAfter)), f.Seconds, f.Allocations/uint64(f.Frames))
	}
	l.add(fmt.Sprint("Live heap while playing, ", p), "flat: within 5%", describe(ours), describe(bare),
		ours.Painted > 0 && float64(ours.HeapAfter) <= 1.05*float64(ours.HeapBefore))
}
