package main

import (
	"go/ast"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// terminalOnly are the places whose errors and texts the app never shows.
var terminalOnly = []string{
	"cmd/hanoi/", "cmd/desktop/flags.go", "cmd/desktop/main.go", "cmd/desktop/screenshot.go",
	"internal/format/language/pack.go", "internal/platform/serve/", "internal/platform/timing/",
}

// notProse matches, by file, the literals that look like wording and are not.
var notProse = []struct{ kind, files, text string }{
	{"the product's name", ``, `^Hanoi Atlas$`},
	{"markup and media queries", `^(internal/app/share|cmd/web/(host|fonts))\.go`, `^<iframe |^" title=|^\((prefers-|pointer:)|sans-serif$`},
	{"the names of font files", `^internal/platform/fonts/`, `\.tt[fc]$`},
	{"the syntax of files", `^internal/format/graphfile/`, `=`},
	{"the syntax of files", `^internal/format/(lesson/lesson|movelist/write)\.go`, `^hanoi atlas lesson$|^Move disc %d from %s to %s\n$|"disc": %d`},
	{"the vocabulary that lists are read by", `^internal/format/movelist/scan/(bare|lines|markup|prose|record|sentence|table|token|words)\.go`, `^[a-z :?]+$|^(?i:move) $`},
	{"the vocabulary that lists are read by", `^internal/format/movelist/scan/vocabulary\.go`, ``},
	{"the initials of pegs", `^internal/format/movelist/pegs\.go`, `^sad( [a-z]{2,3})+$`},
	{"the syntax of files", `^internal/format/timechart/svg\.go`, `=`},
	{"stored keys", `^internal/app/storage/scores\.go`, `^%s.* %s to %s$`},
	{"the names of calls, which are code", `^puzzle/`, `^(onto|from) $|^%s\(%s, `},
}

func isProse(path, text string) bool {
	if !wording.MatchString(text) {
		return false
	}
	for _, allowed := range notProse {
		if regexp.MustCompile(allowed.files).MatchString(path) && regexp.MustCompile(allowed.text).MatchString(text) {
			return false
		}
	}
	return true
}

// wording matches two words in a row, or a word with a space for gluing it to another.
var wording = regexp.MustCompile(`[A-Za-z]{2}[,:;.]? +(%\w +|a |\d+ )?[A-Za-z]{2}|^[,:;.]? +[A-Za-z]{2}|[A-Za-z]{2}[,:;.]? $|%\w [a-z]{2}|[a-z]{2} %\w`)

// strays finds the errors and sentences that bypass the catalogue.
func strays(files []file) (faults []string) {
	for _, f := range files {
		if slices.ContainsFunc(terminalOnly, func(place string) bool { return strings.HasPrefix(f.path, place) }) {
			continue
		}
		var visit func(ast.Node) bool
		visit = func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.ImportSpec, *ast.Field:
				return false
			case *ast.ValueSpec:
				// The table of keys holds only their names and the help of their flags.
				return f.Name.Name != "scene" || node.Names[0].Name != "Keys"
			case *ast.CallExpr:
				switch callee := f.callee(node); {
				case markers[callee] > 0:
					for _, value := range node.Args[min(markers[callee], len(node.Args)):] {
						ast.Inspect(value, visit)
					}
					return false
				case callee == "errors.New" && f.path == "cmd/web/dom.go":
				// It passes on the browser's own message; a literal there is still found.
				case callee == "errors.New" || callee == "fmt.Errorf":
					faults = append(faults, f.fault(node, "%s: use phrase.Error", callee))
					return false
				case callee == f.Name.Name+".panic":
					return false
				}
			case *ast.BasicLit:
				if text, isText := f.constant(node); isText && isProse(f.path, text) {
					faults = append(faults, f.fault(node, "%.60q is outside the catalogue", text))
				}
			}
			return true
		}
		ast.Inspect(f.File, visit)
	}
	return faults
}

func TestStraysAreFound(t *testing.T) {
	for body, want := range map[string]int{
		`errors.New("no")`:                        1,
		`fmt.Errorf("%w", err)`:                   1,
		`show("Move the disc")`:                   1,
		`show(count + " moves")`:                  1,
		`show(fmt.Sprintf("%d pegs", n))`:         1,
		`words.Say("Next, {what}.", "the end")`:   1,
		`words.Say("Move the disc"); show("a,b")`: 0,
		`panic("cannot happen")`:                  0,
	} {
		if got := strays(sample(t, body)); len(got) != want {
			t.Errorf("%s: got %q", body, got)
		}
	}
}
