package movelist

import (
	"cmp"
	"slices"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle"
	"hanoi/puzzle/phrase"
)

// An outcome is what playing a block has shown.
type outcome struct {
	*replay
	// slight: the block is too short or too doubtful to stand against another.
	slight bool
	// last is the latest move, and pending is the first damage since.
	last    scan.Item
	pending error
	// mismatch is the line of the first board that does not match the moves before it.
	mismatch int
}

// playAll finds how the block fares. It fails only if nothing near it could be a move that it lacks.
func (b *block) playAll(o Options) {
	best, err := b.read(o)
	first, next := b.moves[0], 0
	b.replay, b.last = newReplay(best.reading, puzzle.MaxDiscs, o.Record), *first
	b.refuse(err)
	for i, it := range merged(b.moves, b.others) {
		isMove := next < len(b.moves) && b.moves[next] == it
		if isMove {
			next++
		}
		// A list that starts well lacks no first move.
		title := next == 0 && best.played >= convincing && it.Get(scan.From)+it.Get(scan.To) == ""
		if b.goesOn() && o.pace(i) && !title {
			b.take(it, isMove)
		}
	}
	few, figures := len(b.moves) < convincing || b.style.kind != scan.Move && len(b.moves) < 5, b.style.kind == scan.Move && !first.Worded() && best.played == 0
	b.slight = best.played < convincing && !(b.answer && len(b.moves) > 1) && (few || figures)
	switch {
	case b.err != nil, best.solved && len(b.moves) >= convincing:
	case best.solved:
		if facts := those(b.others, b.isFact); len(facts) > 1 {
			b.err = errUnsure(facts[0])
		}
	case best.played < convincing && o.Columns == nil && !b.isPlainly(best):
		b.err = errColumns(first)
	default:
		if it := b.missed(best, o); it != nil {
			b.err = errUnsure(it)
		}
	}
}

// isPlainly reports whether a block that the rules do not bear out is a list all the same:
// its words or its pegs' letters say so, or nothing else stands among its values.
func (b *block) isPlainly(best trial) bool {
	first := b.moves[0]
	if b.style.kind == scan.Wordy || b.style.kind == scan.Comment {
		return len(b.moves) >= convincing && (first.Worded() || best.played > 0 && namingOf(slices.Max(best.pegs)) == byLetter)
	}
	among := those(b.others, func(it *scan.Item) bool {
		return b.lines.holds(it.Line) && it.Kind != scan.Board && !it.Worded() && len(it.Values) > 1
	})
	return b.style.kind == scan.Board || first.Worded() || len(among) < 2
}

// read chooses the reading. Sentences that complete a solution were moves after all.
func (b *block) read(o Options) (trial, error) {
	best, err := choose(b.moves, o)
	if !best.sound && len(b.moves) > b.lines.Last-b.lines.First+1 {
		moves := reordered(b.moves, best.template)
		if other := attempt(moves, o); other.solved {
			b.moves, other.reading = moves, other.assuming(true, phrase.New("the moves are not written in their order"))
			return other, nil
		}
	}
	facts := those(b.others, b.isFact)
	if len(facts) == 0 || len(facts) > len(b.moves) {
		return best, err
	}
	moves := merged(b.moves, facts)
	if all := attempt(moves, o); all.solved && (!best.solved || all.discs > best.discs) {
		b.moves, b.others = moves, those(b.others, func(it *scan.Item) bool { return !slices.Contains(facts, it) })
		b.lines = Span{moves[0].Line, moves[len(moves)-1].Line}
		return all, nil
	}
	return best, err
}

// reordered is a list with several moves to a line, by their steps or else down its columns.
func reordered(moves []*scan.Item, t template) (sorted []*scan.Item) {
	place, step := map[*scan.Item]int{}, strings.IndexByte(t.roles, scan.Step)
	for i, it := range moves {
		if step >= 0 && step < len(it.Values) {
			place[it] = scan.Number(it.Values[step].Text)
		} else {
			place[it] = i - upTo(moves, it.Line-1)
		}
	}
	for i, it := range slices.SortedStableFunc(slices.Values(moves), func(a, b *scan.Item) int { return place[a] - place[b] }) {
		sorted = append(sorted, new(*it))
		sorted[i].Order = moves[i].Order
	}
	return sorted
}

// take plays a move, or looks at what stands between moves. Damage is an error
// if it touches a move, or once the list goes on after it.
func (b *block) take(it *scan.Item, isMove bool) {
	endsAnother := func(other *scan.Item) bool {
		return b.lines.Last < other.Line && other.Line <= it.Line && (other.Kind == scan.Move || other.Kind == scan.Wordy && other.Worded())
	}
	total := scan.IsNumber(it.Position) && scan.Number(it.Position) >= b.played
	touches := it.Line >= b.lines.First-1 && it.Line <= b.last.Line+1 && !total
	switch {
	case isMove && b.pending != nil:
		b.err = b.pending
	case isMove:
		b.play(it)
		b.last, b.lines.Last = *it, max(b.lines.Last, it.Line)
	case it.Stacks != nil:
		if b.mismatch == 0 && b.entries > 0 && it.Line <= b.lines.Last+1 && !b.shows(it.Stacks) {
			b.mismatch = it.Line
		}
	case it.Kind == scan.Abridged && b.entries > 0 && !slices.ContainsFunc(b.others, endsAnother):
		b.err = phrase.Error("line {line} says that moves are left out: give the whole list", it.Line)
	case touches && b.isDamaged(it):
		b.err = errUnsure(it)
	case b.entries > 0 && b.isDamaged(it):
		b.pending = cmp.Or(b.pending, errUnsure(it))
	}
}
