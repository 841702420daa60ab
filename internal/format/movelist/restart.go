package movelist

import "hanoi/internal/format/movelist/scan"

// restart is the index of the move at which another list begins, or the number of moves.
// It tries each break, which is a gap wider than one beside it.
func (c *checker) restart(moves []*scan.Item, tries *int) int {
	gap := func(i int) int {
		i = max(1, min(i, len(moves)-1))
		return max(1, moves[i].Line-moves[i-1].Line)
	}
	for i := 1; i < len(moves) && *tries > 0; i++ {
		if gap(i) > min(gap(i-1), gap(i+1)) {
			if *tries--; c.startsAnother(moves, i) {
				return i
			}
		}
	}
	return len(moves)
}

// startsAnother reports whether the moves from i on make more sense as a list of their own.
func (c *checker) startsAnother(moves []*scan.Item, i int) bool {
	next, left := moves[i], len(moves)-i
	quoted := next.Chatty && !moves[0].Chatty
	joined := c.attempt(moves[:i+min(left, max(i, convincing))])
	if joined.goesOn() && left > 1 && !quoted {
		return false
	}
	before, after := c.attempt(moves[:i]), c.attempt(moves[i:])
	sameStart := before.Spec.From == after.Spec.From && after.Played > 0
	// The first stage of a solution is one too, but the rest names a larger disc, or is as long and starts elsewhere.
	isStage := joined.LeastDiscs > before.Discs && !next.Heading || (left == i || left == i+1) && !sameStart
	breaksOff := quoted || next.Order > moves[i-1].Order+1 && joined.Played <= i+1
	switch {
	case before.solved() && breaksOff && !isStage:
		return true
	case joined.goesOn(), left < convincing, after.Played <= joined.Played-i, next.Is(scan.Board) && !sameStart:
		return false
	case sameStart && after.unusual == nil && (before.solved() || joined.Played == i && i >= convincing && sameMove(moves[0], next)):
		return true
	}
	// The last stage of a solution does well too, but is short and starts elsewhere.
	return after.Played >= convincing && (after.Played > i || sameStart && after.Discs >= before.Discs)
}
