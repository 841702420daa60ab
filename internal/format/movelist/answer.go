package movelist

import (
	"cmp"
	"slices"
	"strconv"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

// A Span is the first and the last line of a list.
type Span struct{ First, Last int }

func (s Span) holds(line int) bool { return s.First <= line && line <= s.Last }

// Phrase names the lines.
func (s Span) Phrase() phrase.Phrase {
	if s.First == s.Last {
		return phrase.New("line {line}", s.First)
	}
	return phrase.New("lines {first} to {last}", s.First, s.Last)
}

// A Disagreement is the error for a text whose lists differ, when none is clearly
// its answer. [Options.Block] chooses among them.
type Disagreement struct{ Blocks []Span }

func (d *Disagreement) Error() string { return d.Phrase().String() }

// Phrase names the lists.
func (d *Disagreement) Phrase() phrase.Phrase {
	var all []phrase.Phrase
	for i, lines := range d.Blocks {
		all = append(all, phrase.New("{number} is {lines}", i+1, lines))
	}
	return phrase.New("the text has lists that differ, and none is clearly the answer; choose one with --block: {blocks}", listOf(all))
}

// rivals are the blocks that might be the answer.
func rivals(all []*block) (kept []*block) {
	for _, b := range all {
		if !slices.ContainsFunc(all, b.accompanies) {
			kept = append(kept, b)
		}
	}
	return kept
}

// accompanies reports whether a block is only an illustration of a list, or a stray move or two near it.
func (b *block) accompanies(list *block) bool {
	plainer, among := list.style.kind < b.style.kind, b.lines.holds(list.lines.First) || list.lines.holds(b.lines.First)
	if !b.slight {
		return plainer && !list.slight && (among || b.style.kind >= scan.Board) && 4*len(list.moves) >= len(b.moves)
	}
	mayEndIt := len(b.moves) < convincing && b.err == nil && list.lines.Last < b.lines.First && list.goesOn() && !list.solved()
	return plainer || !list.slight && !mayEndIt && (among || len(b.moves) <= len(list.moves) || b.style != list.style && len(b.moves) < 2*len(list.moves))
}

// judge gives the verdict on the block that is the text's answer.
func judge(all []*block, o Options) (Verdict, error) {
	blocks := rivals(all)
	var spans []Span
	for _, b := range blocks {
		spans = append(spans, b.lines)
	}
	longest := slices.MaxFunc(blocks, func(a, b *block) int { return cmp.Or(len(a.moves)-len(b.moves), a.played-b.played) })
	chosen := answerAmong(blocks)
	switch {
	case o.Block > len(blocks):
		return Verdict{}, namingFlags(phrase.Plural("there is no block {block}: the text has {n} list", "there is no block {block}: the text has {n} lists", len(blocks), o.Block).Err(), "block")
	case o.Block > 0:
		chosen = blocks[o.Block-1]
	case chosen == nil && longest.slight && longest.err != nil:
		return Verdict{}, longest.err
	case chosen == nil:
		return Verdict{}, &Disagreement{spans}
	}
	if chosen.err != nil {
		return Verdict{}, chosen.err
	} else if chosen.played == 0 && chosen.failure == nil {
		return Verdict{}, ErrNoMoves
	}
	v, err := chosen.verdict(o)
	v.Lines, v.Blocks, v.Assumed = chosen.lines, spans, append(v.Assumed, chosen.notes(len(all) > 1)...)
	return v, err
}

// notes say which lines were read, where there is more than a title and a total.
func (b *block) notes(amidLists bool) (notes []Assumption) {
	var commentary []phrase.Phrase
	remarks := those(b.others, func(it *scan.Item) bool { return b.isRemark(it) || it.Kind == scan.Remark })
	for _, line := range groupBy(remarks, func(it *scan.Item) int { return it.Line }) {
		commentary = append(commentary, phrase.Verbatim(strconv.Itoa(line[0].Line)))
	}
	if amidLists || b.lines.First > convincing || len(b.others)-upTo(b.others, b.lines.Last) > 1 {
		notes = append(notes, assume(phrase.New("the list is on {lines}", b.lines), "block"))
	}
	if len(commentary) > 0 {
		notes = append(notes, assume(phrase.Plural("line {lines} is commentary, not a move", "these lines are commentary, not moves: {lines}", len(commentary), listOf(commentary))))
	}
	if b.mismatch > 0 {
		notes = append(notes, assume(phrase.New("the moves count, although the board on line {line} does not match them", b.mismatch)))
	}
	return notes
}

// answerAmong is the block that a text announces as its answer, or else the one
// that all the others only repeat or begin. It is nil if there is none.
func answerAmong(blocks []*block) *block {
	longest := slices.MaxFunc(blocks, func(a, b *block) int { return a.played - b.played })
	for i, b := range slices.Backward(blocks) {
		switch {
		// An answer that fails is not held against a text that goes on to a solution.
		case !b.answer, b.solved() && b.largest < longest.largest, !b.solved() && slices.ContainsFunc(blocks[i+1:], (*block).solved):
		case !b.solved() && longest.solved() && (b.played == 0 || 2*len(b.moves) < len(longest.moves)):
			return nil // it may be a summary, or an answer cut short
		default:
			return b
		}
	}
	for _, b := range blocks {
		if !slices.ContainsFunc(blocks, func(other *block) bool { return other != b && !other.begins(b) }) {
			return b
		}
	}
	return nil
}

// begins reports whether a block says nothing that another does not, whatever
// names they give the pegs.
func (b *block) begins(other *block) bool {
	if other.solved() && b.illustrates(other) {
		return true
	}
	if b.mayContinue(other) || b.outdoes(other) {
		return false
	}
	mine := b.trail.opening()
	return slices.Equal(mine, other.trail.opening()[:len(mine)])
}

// illustrates reports whether a block is an excerpt from a solution, or figures
// that are no moves, or an outline with its groups among the moves.
func (b *block) illustrates(solution *block) bool {
	size, whole := len(b.moves), len(solution.moves)
	retries := b.style == solution.style && b.lines.First > solution.lines.Last
	excerpt, outline := size < 7 && 2*size <= whole+1, b.style.kind == scan.Move && size < 2*whole && !retries
	return excerpt || b.played == 0 && (size < whole || outline)
}

// mayContinue reports whether a block may go on from where an unfinished one stops.
func (b *block) mayContinue(other *block) bool {
	return b.lines.First > other.lines.Last && b.played != other.played && other.goesOn() && !other.solved() && b.spec.From != other.spec.From
}

// outdoes reports whether a block has more to it than another: more moves, or an end of its own.
func (b *block) outdoes(other *block) bool {
	switch same := b.played == other.played; {
	case b.played > other.played, b.err != nil && (b.played == 0 || len(b.moves) > other.played):
		return true
	case b.failure != nil:
		return !same || other.failure == nil
	case same:
		return b.goesOn() && (!other.goesOn() || b.solved() != other.solved())
	}
	return b.solved() && other.largest <= b.largest
}
