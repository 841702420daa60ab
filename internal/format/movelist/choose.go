package movelist

import (
	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

// convincing is how many legal moves in a row are more than chance.
const convincing = 3

func (g *replay) beats(other *replay) bool {
	if solved := g.solved(); solved != other.solved() {
		return solved
	}
	return g.Played > other.Played
}

func (g *replay) outcome() phrase.Phrase {
	switch {
	case g.solved():
		return phrase.New("the list solves the puzzle")
	case g.goesOn():
		return phrase.New("the list is legal but unfinished")
	}
	return phrase.New("the list fails at move {move}", g.Played+1)
}

// attempt plays some moves under the reading that suits them. An unusual one is taken only
// where the usual one fails at once and it does not. Where it would turn a failure into a
// solution on less evidence than that, the user must decide.
func (c *checker) attempt(items []*scan.Item) (usual *replay) {
	// No other reading is worth trying against this many legal moves.
	const ample = 1 << 12
	var best *replay
	for _, r := range c.readings(items) {
		g := c.newReplay(r, len(items))
		for i := 0; i < len(items) && g.goesOn() && c.pace(i); i++ {
			g.play(items[i])
		}
		if usual == nil || g.unusual == nil && g.beats(usual) {
			usual = g
		}
		if best == nil || g.beats(best) {
			best = g
		}
		if usual.solved() || usual.goesOn() && usual.Played > ample {
			return usual
		}
	}
	switch other := (Assumption{listOf(best.unusual), best.flags}); {
	case !best.beats(usual):
	case !usual.goesOn() && best.Played >= convincing && best.Played > 2*usual.Played:
		best.reading = best.assuming(true, phrase.New("read the usual way, {outcome}", usual.outcome()))
		return best
	case best.solved():
		return c.newReplay(reading{err: namingFlags(phrase.Error("the list can be read in two ways: as lists are usually written, {outcome}, but if {assumption}, {otherOutcome}; give the flag in brackets to settle it",
			usual.outcome(), other.withFlags(), best.outcome()), other.Flags...)}, 0)
	default:
		usual.reading = usual.assuming(true, phrase.New("if instead {assumption}, {outcome}", other.What, best.outcome()), other.Flags...)
	}
	return usual
}
