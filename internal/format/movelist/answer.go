package movelist

import (
	"cmp"
	"slices"

	"hanoi/internal/format/movelist/scan"
	"hanoi/internal/model/grade"
	"hanoi/puzzle/phrase"
)

// A Span is the first and the last line of a list.
type Span struct{ First, Last int }

func (s Span) holds(line int) bool { return s.First <= line && line <= s.Last }

func (s Span) distance(line int) int { return max(0, s.First-line, line-s.Last) }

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
func rivals(all []*block) []*block {
	return those(all, func(b *block) bool { return !slices.ContainsFunc(all, b.accompanies) })
}

// isSlight reports whether a block is too short or too doubtful to stand against another.
func (b *block) isSlight() bool {
	few := len(b.moves) < convincing || b.style.kind != scan.Move && len(b.moves) < 5
	figures := b.Played == 0 && b.style.kind == scan.Move && !b.moves[0].Worded()
	return b.Played < convincing && (few || figures) && !(b.answer && len(b.moves) > 1)
}

// accompanies reports whether a block is only an illustration of a list, or a stray move or two near it.
func (b *block) accompanies(list *block) bool {
	plainer, among := list.style.kind < b.style.kind, b.lines.holds(list.lines.First) || list.lines.holds(b.lines.First)
	if !b.isSlight() {
		return plainer && !list.isSlight() && (among || b.style.kind >= scan.Board) && 4*len(list.moves) >= len(b.moves)
	}
	return plainer && list.err == nil || !list.isSlight() && (among || len(b.moves) < 2*len(list.moves))
}

// judge gives the verdict on the block that is the text's answer.
func (c *checker) judge(all []*block) (Verdict, error) {
	blocks := rivals(all)
	var spans []Span
	for _, b := range blocks {
		spans = append(spans, b.lines)
	}
	chosen := answerAmong(blocks)
	longest := slices.MaxFunc(blocks, func(a, b *block) int { return cmp.Or(len(a.moves)-len(b.moves), a.Played-b.Played) })
	switch {
	case c.Block > len(blocks):
		return Verdict{}, namingFlags(phrase.Plural("there is no block {block}: the text has {n} list", "there is no block {block}: the text has {n} lists", len(blocks), c.Block).Err(), "block")
	case c.Block > 0:
		chosen = blocks[c.Block-1]
	case chosen == nil && longest.isSlight() && longest.err != nil:
		return Verdict{}, longest.err
	case chosen == nil:
		return Verdict{}, &Disagreement{spans}
	}
	if chosen.err != nil {
		return Verdict{}, chosen.err
	} else if chosen.Played == 0 && chosen.Illegal == nil {
		return Verdict{}, ErrNoMoves
	}
	v, err := chosen.Verdict(grade.Search{Limit: c.SearchLimit, GoesOn: c.pause})
	return Verdict{v, c.assumptions(chosen, v, len(all) > 1), chosen.lines, spans}, err
}

// answerAmong is the block that a text announces as its answer, or else the one
// that all the others only repeat or begin. It is nil if there is none.
func answerAmong(blocks []*block) *block {
	longest := slices.MaxFunc(blocks, func(a, b *block) int { return a.Played - b.Played })
	for i, b := range slices.Backward(blocks) {
		switch {
		// An answer that fails is not held against a text that goes on to a solution.
		case !b.answer, b.solved() && b.Largest < longest.Largest, !b.solved() && slices.ContainsFunc(blocks[i+1:], (*block).solved):
		case !b.solved() && longest.solved() && (b.Played == 0 || 2*len(b.moves) < len(longest.moves)):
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

// begins reports whether a block says nothing that another does not, whatever names they give the pegs.
func (b *block) begins(other *block) bool {
	excerpt := len(b.moves) < 7 && 2*len(b.moves) <= len(other.moves)+1 && (b.Illegal == nil || b.Played < convincing)
	// What follows an unfinished list from another peg may be its end.
	mayEndIt := b.lines.First > other.lines.Last && other.goesOn() && !other.solved() && b.Spec.From != other.Spec.From
	switch {
	case other.solved() && (excerpt || b.Played == 0 && len(b.moves) < len(other.moves)):
		return true
	case !b.Begins(other.Game):
		return false
	case b.Played == other.Played:
		return b.solved() == other.solved() && b.goesOn() == other.goesOn() && (b.err == nil || b.Played > 0)
	}
	return b.Illegal == nil && (b.err == nil || b.Played >= convincing) && !mayEndIt && (!b.solved() || b.Largest < other.Largest)
}
