package scan

import (
	"regexp"
	"strings"
	"sync"
)

// marks rewrites what HTML, LaTeX and JSON strings put in place of plain marks.
var marks = strings.NewReplacer(
	"&gt;", ">", "&lt;", "<", "&rarr;", "→", "&nbsp;", " ", "&quot;", `"`, `\u003e`, ">", `\u2192`, "→",
	"<br>", ";", "<br/>", ";", "<br />", ";", "</li>", ";", "</p>", ";", "</td>", ",", "</tr>", ";", "/>", ";", `">`, ";",
	`\rightarrow`, "→", `\longrightarrow`, "→", `\Rightarrow`, "→", `\mapsto`, "→", `\to`, "→", `\dots`, "…", `\ldots`, "…", `\cdots`, "…", `\vdots`, "…",
	`\(`, " ", `\)`, " ", `\[`, " ", `\]`, " ", `\;`, " ", `\,`, " ", `\\`, ";", `\r\n`, ";", `\n`, ";",
)

var (
	// Tags, colour codes and LaTeX's commands.
	ornaments = pattern(`</?[a-z_]+>|\x1b\[[0-9;]*[a-zA-Z]|\\(?:text|math)[a-z]*\{([^{}]*)\}|\\(?:begin|end)(?:\{[^{}]*\})+|\\(?:boxed|item|q?quad|left|right|hline)`)
	// What an apostrophe joins to a word: l'arrivée, A'dan, let's.
	elisions = pattern(`\b[lLd]['’](\pL{4})|([\pL\d])['’]\p{Ll}[\p{Ll}\pM]*`)
	// A log's date and time of day.
	stamps = pattern(`\d{4}[-/]\d\d?[-/]\d\d?T?|\d\d?[-/]\d\d?[-/]\d{4}|\d\d:\d\d:\d\d([.,]\d+)?`)
	// Between these tags a model drafts, and its drafts are not its list.
	draftTag = pattern(`<(think|thinking|reasoning|scratchpad)>`)
)

// pattern compiles an expression when it is first needed, which spares the app's start.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// plain is a line without markup.
func plain(line string) string {
	line = strings.TrimSpace(strings.Map(narrow, line))
	if strings.ContainsAny(line, "&<\\\x1b") {
		line = ornaments().ReplaceAllString(marks.Replace(line), " $1 ")
	}
	// Python 2 prints print("Move disk", n, "from", a, "to", b) as a tuple.
	if inside, isTuple := strings.CutPrefix(line, "('"); isTuple && strings.Contains(inside, "to") && strings.Count(line, "(") == 1 {
		line = strings.ReplaceAll(strings.TrimSuffix(inside, ")"), ",", " ")
	}
	// The patterns are slow, so most lines are spared them.
	if len(line) < 1000 && strings.ContainsAny(line, "'’") {
		line = elisions().ReplaceAllString(line, "$1$2")
	}
	if head := line[:min(len(line), 40)]; strings.Count(head, ":") > 1 || strings.Count(head, "-") > 1 || strings.Count(head, "/") > 1 {
		line = stamps().ReplaceAllString(head, " ") + line[len(head):]
	}
	return strings.TrimSpace(strings.Replace(strings.Replace(line, "- [x]", "-", 1), "e.g.", "eg", 1))
}

// narrow maps the full-width forms to ASCII.
func narrow(r rune) rune {
	if '！' <= r && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

// withoutDraft is the part of a line that lies outside a chat model's draft.
func (s *Scanner) withoutDraft(line string) (kept string) {
	for {
		_, rest, ended := strings.Cut(line, s.draftEnd)
		if !ended {
			return kept
		}
		tag := draftTag().FindStringIndex(rest)
		if s.draftEnd = ""; tag == nil {
			return kept + rest
		}
		kept, s.draftEnd, line = kept+rest[:tag[0]], "</"+rest[tag[0]+1:tag[1]], rest[tag[1]:]
	}
}

// isHeading reports whether a line is set as one, in Markdown or with a colon.
func isHeading(line string) bool {
	return strings.HasPrefix(line, "##") || strings.HasPrefix(line, "# ") || strings.HasSuffix(strings.TrimRight(line, "*"), ":") ||
		strings.HasSuffix(line, "**") && strings.Count(line, "**") == 2 && strings.HasPrefix(strings.TrimLeft(line, digits+". "), "**")
}

// withoutNumbering drops bullets, "3.", "Move 3:" and "(3)" from the start of a line.
func withoutNumbering(ts tokens) tokens {
	for len(ts) > 0 {
		switch second := ts.at(1); {
		case ts.match(0, dash, number) && second.glued:
			return ts
		case ts[0].is(dash | comma | colon | stop | closer), ts[0].is(arrow) && len(ts) > 2, ts[0].is(junk) && len(ts[0].raw) > 1:
			ts = ts[1:]
		case ts[0].is(number) && ts[0].called == 0 && isAnyOf(second.raw, " . ) 、 "):
			ts = ts[2:]
		case ts.match(0, number, arrow, name, to|name): // "1 => A to C"
			ts[1], ts = ts[0], ts[1:]
		case ts[0].is(unknown) && second.raw == ">" && second.glued && ts.count(value) > 1: // a prompt
			ts = ts[2:]
		case len(ts) > 2 && second.called == 0 && (ts.match(0, verb, number, colon|stop) || ts.match(0, opener, number, closer, ^(comma|opener|stop))):
			ts = ts[3:]
		default:
			return ts
		}
	}
	return ts
}

// isComment reports whether a line is one in C, Lisp, a plan or Prolog.
func isComment(line string) bool {
	return strings.HasPrefix(line, "//") || strings.HasPrefix(line, "; ") || strings.HasPrefix(line, ";(") || strings.HasPrefix(line, "% ")
}

// commented reads a comment, which counts only if it may be a move or stands for some.
func commented(items []Item, ts tokens, line Item) []Item {
	ts = withoutNumbering(ts)
	if found := sentences(ts, line); ts.at(0).is(ellipsis) {
		return append(items, line.as(Abridged))
	} else if len(found) == 1 && (found[0].Kind == Move || found[0].Kind == Wordy) {
		return append(items, found[0].as(Comment))
	}
	return items
}

// withoutComment drops what a programmer has written after a move. In "disk # 1"
// and "1 # A-C" the mark is no comment.
func withoutComment(ts tokens) tokens {
	if i := ts.index(comment); i > 0 && !ts[i-1].is(word) && (ts[:i].count(value) > 1 || ts[:i].has(opener)) {
		return ts[:i]
	}
	return ts
}
