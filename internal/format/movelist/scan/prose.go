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

var (
	discsAsValue   = seq(not(number), (several | name).spelt("discs disks rings n"), colon, tag(number, key), not(number|dash|arrow|to|colon))
	discsInPassing = []pattern{
		seq(not(dash), tag(number, key), several.spelt("discs disks rings")),
		seq(tag(number, key), dash.with(glued), discNoun), // the 3-disc puzzle
	}
)

// after is what stands stated once a line is read. A plan's "2 discs from A to B" replaces nothing.
func (s *Stated) after(ts tokens, line int) *Stated {
	// The legend's 64 discs are not the list's.
	const legend = 64
	ts = slices.Clone(ts)
	exact := ts.matches(discsAsValue) && !ts[:ts.index(key)].has(verb|tally|doubt|aside) && ts.count(disc) != 1
	passing := !ts.has(key) && ts.matches(discsInPassing...) && (s.Discs == 0 || !s.Exact && !ts.has(from|to|arrow))
	if discs := Number(ts.at(ts.index(key)).text); exact || passing && discs < legend {
		return &Stated{discs, line, exact}
	}
	return s
}

var (
	answerWords = expression(`(?i)<(final_)?answer>|\\boxed|^\W*(start_)?answer\W*(:|$)|\b(final|correct(ed)?)[\s\pZ](answer|solution|sequence|(move )?list)\b|最终答案`)
	gapWords    = expression(`(?i)\b(and\sso\son|omitted|skipped|continues?\s(in\sthe\ssame|likewise|similarly)|truncated|abridged|for\sbrevity|(\d+|many)\smore\s(moves|lines|steps)|remaining\s(moves|steps))\b|省略`)
	// The pattern is slow, so a line without one of its words is spared it.
	answerHints = []string{"nswer", "NSWER", "inal", "INAL", "orrect", "boxed", "答案"}
)

// announces reports whether a line says that the final answer follows.
func announces(line string) bool {
	head := line[:min(len(line), 200)]
	hinted := slices.ContainsFunc(answerHints, func(hint string) bool { return strings.Contains(head, hint) })
	return hinted && (len(line) <= 80 || strings.ContainsAny(line, ":<{")) && answerWords().MatchString(head)
}

// Dots stand for moves on a line of their own, or after a comma in a line of moves.
var (
	gapLine       = seq(edge, maybe(opener), ellipsis, many(not(unknown)), edge)
	gapWithWords  = seq(ellipsis, upTo(4, anything), word.spelt("moves continue continues continuing"))
	gapAmongMoves = seq(comma, ellipsis)
)

// abridges reports whether a line, with or without moves of its own, says that some are left out.
func abridges(text string, ts tokens, hasMoves bool) bool {
	if hasMoves {
		return ts.matches(gapWithWords, gapAmongMoves)
	}
	return ts.matches(gapWithWords, gapLine) && !strings.Contains(text, ".........") || len(text) < 100 && gapWords().MatchString(text)
}
