package scan

import (
	"regexp"
	"strings"
	"sync"
)

// marks rewrites what HTML, LaTeX and JSON strings put in place of plain marks.
var marks = strings.NewReplacer(
	"&gt;", ">", "&lt;", "<", "&rarr;", "→", "&#8594;", "→", "&nbsp;", " ", "&quot;", `"`, `\u003e`, ">", `\u2192`, "→",
	"<from>", " from:", "<to>", " to:", "<source>", " from:", "<target>", " to:", "<disc>", " disc ", "<disk>", " disc ",
	"<br>", ";", "<br/>", ";", "<br />", ";", "</li>", ";", "</p>", ";", "</td>", ",", "</tr>", ";", "/>", ";", `">`, ";",
	`\rightarrow`, "→", `\longrightarrow`, "→", `\Rightarrow`, "→", `\mapsto`, "→", `\to`, "→", `\dots`, "…", `\ldots`, "…", `\cdots`, "…", `\vdots`, "…",
	`\colon`, ":", `\(`, " ", `\)`, " ", `\[`, "[", `\]`, "]", `\;`, " ", `\,`, " ", `\\`, ";", `\r\n`, ";", `\n`, ";",
)

// idioms have letters that would be taken for pegs, or name a peg in a way that cannot be learned. Line ends part a record's fields.
var idioms = strings.NewReplacer("\n", ",", "\r", ",", "- [x]", "-", "e.g.", "example", "y/n", "", "Y/N", "",
	"中央", "中", "中间", "中", "真ん中", "中", "왼쪽", " left ", "가운데", " middle ", "오른쪽", " right ")

var (
	// Tags, colour codes and LaTeX's commands.
	ornaments = expression(`</?[a-z_]+>|\x1b\[[0-9;]*[a-zA-Z]|\\(?:text|math)[a-z]*\{([^{}]*)\}|\\(?:begin|end)(?:\{[^{}]*\})+|\\(?:boxed|item|q?quad|left|right|hline)`)
	// What an apostrophe joins to a word: l'arrivée, Python's u'a', A'dan, let's.
	elisions = expression(`\b[lLd]['’](\pL{4})|\b[ub]('\w+[' ])|([\pL\d])['’]\p{Ll}[\p{Ll}\pM]*`)
	// A log's date and time of day.
	stamps = expression(`\d{4}[-/]\d\d?[-/]\d\d?T?|\d\d?[-/]\d\d?[-/]\d{4}|\d\d:\d\d:\d\d(\.\d+|,\d+[] ])?`)
	// What a programmer has written after a move. In "disk # 1" and "1 # A-C" the mark is no comment.
	remarks = expression(`(\w\W+\w+\b[^\w#]*[^\pL\s]|\w\W+\b\w|\S  )\s*(#|//) .*`)
	// Between these tags a model drafts, and its drafts are not its list.
	wholeDraft = expression(`(?s)<(think|thinking|reasoning|scratchpad)>.*?</(think|thinking|reasoning|scratchpad)>`)
	openDraft  = expression(`(?s)<(think|thinking|reasoning|scratchpad)>.*`)
)

// expression compiles one when it is first needed, which spares the app's start.
func expression(source string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(source) })
}

// plain is a line without markup.
func plain(line string) string {
	line = strings.TrimSpace(strings.Map(narrow, line))
	if strings.ContainsAny(line, "&<\\\x1b") {
		line = ornaments().ReplaceAllString(marks.Replace(line), " $1 ")
	}
	// The patterns are slow, so most lines are spared them.
	if len(line) < 1000 && strings.ContainsAny(line, "'’") {
		line = elisions().ReplaceAllString(line, "$1$2$3")
	}
	if len(line) < 1000 && (strings.Contains(line, "# ") || strings.Contains(line, "// ")) {
		line = remarks().ReplaceAllString(line, "$1")
	}
	if head := line[:min(len(line), 40)]; strings.Count(head, ":") > 1 || strings.Count(head, "-") > 1 || strings.Count(head, "/") > 1 {
		line = stamps().ReplaceAllString(head, " ") + line[len(head):]
	}
	return strings.TrimSpace(idioms.Replace(line))
}

// narrow maps the full-width forms to ASCII.
func narrow(r rune) rune {
	if '！' <= r && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

// withoutDraft is the part of a line that lies outside a chat model's draft.
func (s *Scanner) withoutDraft(line string) string {
	if s.drafting {
		line = "<think>" + line
	} else if !strings.Contains(line, "<") {
		return line
	}
	line = wholeDraft().ReplaceAllString(line, "")
	s.drafting = openDraft().MatchString(line)
	return openDraft().ReplaceAllString(line, "")
}

// isHeading reports whether a line is set as one, in Markdown or with a colon.
func isHeading(line string) bool {
	return strings.HasPrefix(line, "##") || strings.HasPrefix(line, "# ") || strings.HasSuffix(strings.TrimRight(line, "*"), ":") ||
		strings.HasSuffix(line, "**") && strings.Count(line, "**") == 2 && strings.HasPrefix(strings.TrimLeft(line, digits+".- "), "**")
}

var bullets = seq(stop, drop(many(dash|comma|colon|closer|arrow|junk)), not(glued), not(edge))

// numberingRules drop what a list's lines begin with.
var numberingRules = []pattern{
	bullets,
	seq(edge, drop(free), drop((stop | closer | comma).spelt(". ) 、"))),         // 3.
	seq(stop, drop(verb), drop(number.with(free)), drop(colon|stop), not(edge)), // Move 3:
	seq(stop, drop(opener), drop(number), drop(closer), not(comma|opener|stop)), // (3)
	bullets,
}
