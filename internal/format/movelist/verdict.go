package movelist

import (
	"strconv"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/internal/model/grade"
	"hanoi/internal/words"
	"hanoi/puzzle/catalog"
	"hanoi/puzzle/phrase"
)

// A Verdict is what [Check] has found.
type Verdict struct {
	grade.Verdict
	// Assumed lists what was inferred.
	Assumed []Assumption
	// Lines are those that were read, and Blocks those of every list in the text.
	Lines  Span
	Blocks []Span
}

// Summary is the verdict as one paragraph for people.
func (v Verdict) Summary() string {
	if len(v.Assumed) == 0 {
		return v.Outcome()
	}
	var assumed []string
	for _, a := range v.Assumed {
		assumed = append(assumed, words.Of(a.withFlags()))
	}
	return v.Outcome() + " " + words.Say("Assumed: {assumptions}.", strings.Join(assumed, "; "))
}

// assumptions are the puzzle, the reading, and which lines were read where there is more than a title and a total.
func (c *checker) assumptions(b *block, v grade.Verdict, amidLists bool) (all []Assumption) {
	assume := func(what phrase.Phrase, flags ...string) { all = append(all, Assumption{what, flags}) }
	p, _ := catalog.Resolve(v.Spec)
	if discs := phrase.Plural("{n} disc", "{n} discs", p.Start.Discs()); b.open {
		assume(phrase.New("{discs} on {pegs}, from {start} to {goal}", discs, countPegs(p.Rules.Pegs), grade.Brief(p.Start), grade.Brief(p.Goal)), "discs", "pegs", "from", "to")
	} else if b.Spec.Discs == nil {
		assume(discs, "discs")
	}
	if all = append(all, b.assumed...); b.open && v.AlsoFits != "" {
		assume(phrase.New("the classic rules, although the list also fits the {puzzle} puzzle", v.AlsoFits), "puzzle")
	}
	after := those(b.others, func(it *scan.Item) bool { return it.Line > b.lines.Last })
	if amidLists || b.lines.First > convincing || len(after) > 1 {
		assume(phrase.New("the list is on {lines}", b.lines), "block")
	}
	var commentary []phrase.Phrase
	remarks := those(b.others, func(it *scan.Item) bool {
		return it.Is(scan.Remark) || b.isRemark(it) && (it.Worded() || b.lines.holds(it.Line))
	})
	for _, line := range groupBy(remarks, func(it *scan.Item) int { return it.Line }) {
		commentary = append(commentary, phrase.Verbatim(strconv.Itoa(line[0].Line)))
	}
	if len(commentary) > 0 {
		assume(phrase.Plural("line {lines} is commentary, not a move", "these lines are commentary, not moves: {lines}", len(commentary), listOf(commentary)))
	}
	if line := c.mismatch(b); line > 0 {
		assume(phrase.New("the moves count, although the board on line {line} does not match them", line))
	}
	return all
}
