package scan

import (
	"slices"
	"strings"
)

// A Stated is the number of discs that a text gives, and where. It is Exact when
// given as a value, "disks: 3", and not in passing.
type Stated struct {
	Discs, Line int
	Exact       bool
}

// after is what stands stated once a line is read. A plan's "2 discs from A to B" replaces nothing.
func (s *Stated) after(ts tokens, line int) *Stated {
	// The legend's 64 discs are not the list's.
	const legend = 64
	for i, t := range ts {
		plural, count := t.is(several) && isAnyOf(t.text, " discs disks rings "), ts.at(i-1)
		if (plural || t.text == "n") && ts.match(i-1, ^number, t.class, colon, number, ^(number|dash|arrow|to|colon), ^number) && !ts[:i].has(verb|tally|doubt|code) {
			return &Stated{Number(ts[i+2].text), line, true}
		}
		if t.is(discNoun) && count.is(dash) && count.glued { // "the 3-disc puzzle"
			count, plural = ts.at(i-2), true
		}
		if plural && IsNumber(count.raw) && Number(count.text) < legend && !ts.at(i-2).is(dash) && (s.Discs == 0 || !s.Exact && !ts.has(from|to|arrow)) {
			return &Stated{Number(count.text), line, false}
		}
	}
	return s
}

var (
	answerWords = pattern(`(?i)<(final_)?answer>|\\boxed|^\W*(start_)?answer\W*(:|$)|\b(final|correct(ed)?)[\s\pZ](answer|solution|sequence|(move )?list)\b|最终答案`)
	gapWords    = pattern(`(?i)\b(and\sso\son|omitted|truncated|abridged|for\sbrevity|more\s(moves|lines|steps)|remaining\s(moves|steps))\b|省略`)
)

// announces reports whether a line says that the final answer follows.
func announces(line string) bool {
	const short = 80
	head := line[:min(len(line), 200)]
	// The pattern is slow, so most lines are spared it.
	for _, hint := range []string{"nswer", "NSWER", "inal", "INAL", "orrect", "boxed", "答案"} {
		if strings.Contains(head, hint) {
			return (len(line) <= short || strings.ContainsAny(line, ":<{")) && answerWords().MatchString(head)
		}
	}
	return false
}

// abridges reports whether a line without moves says that some are left out.
func abridges(text string, ts tokens) bool {
	dots, words := ts.match(0, ellipsis) || ts.match(0, opener, ellipsis), ts.count(unknown|verb)
	return dots && len(ts[0].raw) < 9 && (words == 0 || ts.has(verb) || ts[:min(len(ts), 4)].has(number) || strings.Contains(text, "contin")) || len(text) < 200 && words < 8 && gapWords().MatchString(text)
}

// trailsOff reports whether dots stand for more of the moves on a line.
func trailsOff(ts tokens) bool {
	i := ts.index(ellipsis)
	return i > 0 && (ts[i-1].is(comma) || ts[i-1].is(closer) && !ts.at(i+1).is(unknown) || slices.ContainsFunc(ts[i:], func(t token) bool { return t.text == "moves" }))
}

// isCode recognises the program that a chat or a report shows beside its output.
func isCode(ts tokens) bool {
	i := ts.index(code)
	return i == 0 && !isDisc(ts.at(1)) || i >= 0 && (ts.at(i+1).is(opener) || ts[i].text == "cout")
}
