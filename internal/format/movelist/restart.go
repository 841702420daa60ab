package movelist

import (
	"slices"
	"strings"

	"hanoi/internal/format/movelist/scan"
)

// restart is the index of the move at which another list begins, or the number of moves.
// It tries each break, which is a gap wider than the list's least.
func restart(moves []*scan.Item, o Options, tries *int) int {
	gap := moves[len(moves)-1].Line
	for i := 1; i < len(moves); i++ {
		gap = max(1, min(gap, moves[i].Line-moves[i-1].Line))
	}
	for i := 1; i < len(moves) && *tries > 0; i++ {
		if moves[i].Line-moves[i-1].Line > gap {
			if *tries--; startsAnother(moves, i, o) {
				return i
			}
		}
	}
	return len(moves)
}

// startsAnother reports whether the moves from i on make more sense as a list of their own.
func startsAnother(moves []*scan.Item, i int, o Options) bool {
	first, opening, left := moves[0], moves[i], len(moves)-i
	if first.Kind == scan.Board {
		same := opening.Position == first.Position && slices.EqualFunc(opening.Stacks, first.Stacks, slices.Equal)
		return same && attempt(moves[:i+1], o).played == attempt(moves[:i], o).played
	}
	c := cut{
		before: attempt(moves[:i], o), joined: attempt(moves[:i+min(left, convincing)], o),
		at: i, left: left, sameStart: gistOf(opening).from == gistOf(first).from, sameMove: gistOf(opening) == gistOf(first),
	}
	if afterProse := opening.Order > moves[i-1].Order+1; afterProse && c.endsSolution() {
		return true
	}
	return !c.joined.sound && left >= convincing && c.opensList(attempt(moves[i:], o))
}

// A cut is a break in a list, with how the moves fare up to it and a little way across it.
type cut struct {
	before, joined trial
	// at counts the moves before it, and left those after.
	at, left int
	// The first move after it leaves the same peg as the list's first, or is that very move.
	sameStart, sameMove bool
}

// endsSolution reports whether the moves before it are whole, and not the first stage of a
// solution for one more disc, which would name that disc or be twice as long.
func (c cut) endsSolution() bool {
	sized := strings.Contains(c.joined.template.roles, "d") || c.joined.spec.Discs != nil
	whole := c.before.solved && c.joined.leastDiscs <= c.before.discs && (sized || !c.joined.sound && c.left < c.at)
	return whole && (c.left != c.at || c.sameStart)
}

// opensList reports whether the moves after it do well alone, open as the first did, or name other pegs.
func (c cut) opensList(after trial) bool {
	names := func(t trial) []string { return slices.Sorted(slices.Values(t.pegs)) }
	// The last stage of a solution does well too, but is short and starts elsewhere.
	doesWell := after.played >= convincing && (after.played > c.at || c.sameStart && (c.before.solved || after.discs >= c.before.discs))
	failsAcross := c.before.solved && c.joined.played <= c.at+1 || c.sameMove && c.joined.played == c.at && c.at >= convincing
	renames := c.at >= convincing && !slices.Equal(names(c.before), names(after))
	return after.played > 0 && (doesWell || c.sameStart && after.unusual == nil && failsAcross || renames)
}
