package movelist

import (
	"slices"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

// play finds how a block fares in its part of the text.
func (c *checker) play(b *block, part []*scan.Item) {
	b.replay, b.lines = c.attempt(b.moves), Span{b.moves[0].Line, b.moves[len(b.moves)-1].Line}
	margin := 4 + (b.lines.Last-b.lines.First)/len(b.moves)
	b.others = those(part, func(it *scan.Item) bool { return b.lines.distance(it.Line) <= margin && styleOf(it) != b.style })
	if !b.goesOn() && len(b.moves) > b.lines.Last-b.lines.First+1 {
		if other := c.attempt(reordered(b.moves, b.template)); other.solved() {
			b.replay, other.reading = other, other.assuming(true, phrase.New("the moves are not written in their order"))
		}
	}
	// Sentences that complete a solution were moves after all.
	if facts := those(b.others, b.isFact); len(facts) > 0 && len(facts) <= len(b.moves) {
		moves := merged(b.moves, facts...)
		if all := c.attempt(moves); all.solved() && (!b.solved() || all.Largest > b.Largest) {
			b.replay, b.moves, b.others = all, moves, those(b.others, func(it *scan.Item) bool { return !b.isFact(it) })
			b.lines = Span{moves[0].Line, moves[len(moves)-1].Line}
		}
	}
	if c.pause(0) {
		b.err = c.doubt(b)
	}
}

// merged is some moves and some more, in the text's order.
func merged(moves []*scan.Item, more ...*scan.Item) []*scan.Item {
	return slices.SortedFunc(slices.Values(slices.Concat(moves, more)), func(a, b *scan.Item) int { return a.Order - b.Order })
}

// reordered is a list with several moves to a line, by their steps or else down its columns.
func reordered(moves []*scan.Item, t template) []*scan.Item {
	place, column := map[*scan.Item]int{}, strings.IndexByte(t.roles, step)
	for i, it := range moves {
		if column >= 0 && it.Shape == t.shape {
			place[it] = scan.Number(it.Values[column].Text)
		} else if i > 0 && moves[i-1].Line == it.Line {
			place[it] = place[moves[i-1]] + 1
		}
	}
	return slices.SortedStableFunc(slices.Values(moves), func(a, b *scan.Item) int { return place[a] - place[b] })
}
