package movelist

import (
	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

// convincing is how many legal moves in a row are more than chance.
const convincing = 3

// A trial is how some moves fare under one reading.
type trial struct {
	reading
	// sound: every move is legal.
	sound, solved bool
	played, discs int
}

func try(r reading, items []*scan.Item, o Options) trial {
	g := newReplay(r, 1+r.leastDiscs+len(items), false)
	for i := 0; i < len(items) && g.goesOn() && o.pace(i); i++ {
		g.play(items[i])
	}
	return trial{r, g.goesOn(), g.solved(), g.played, g.largest}
}

func (t trial) beats(other trial) bool {
	switch {
	case t.solved != other.solved:
		return t.solved
	case t.sound != other.sound && t.played > 0 && other.played > 0:
		return t.sound
	}
	return t.played > other.played
}

func (t trial) Phrase() phrase.Phrase {
	switch {
	case t.solved:
		return phrase.New("the list solves the puzzle")
	case t.sound:
		return phrase.New("the list is legal but unfinished")
	}
	return phrase.New("the list fails at move {move}", t.played+1)
}

// attempt is how some moves fare alone. What cannot be read plays none.
func attempt(moves []*scan.Item, o Options) trial {
	t, _ := choose(moves, o)
	return t
}

// choose settles the reading. An unusual one is taken only where the usual one
// fails at once and it does not. Where it would turn a failure into a solution on
// less evidence than that, the user must decide.
func choose(items []*scan.Item, o Options) (usual trial, err error) {
	// No other reading is worth trying against this many legal moves.
	const ample = 1 << 12
	all, err := readings(items, o)
	var best trial
	for i := 0; i < len(all) && err == nil && !usual.solved && !(usual.sound && usual.played > ample); i++ {
		t := try(all[i], items, o)
		if i == 0 || t.unusual == nil && t.beats(usual) {
			usual = t
		}
		if i == 0 || t.beats(best) {
			best = t
		}
	}
	if err != nil || !best.beats(usual) {
		return usual, err
	}
	if !usual.sound && best.played >= convincing && best.played > 2*usual.played {
		best.reading = best.assuming(true, phrase.New("read the usual way, {outcome}", usual))
		return best, nil
	}
	var others []phrase.Phrase
	var flags []string
	for _, a := range best.unusual {
		others, flags = append(others, a.What), append(flags, a.Flags...)
	}
	if best.solved {
		return trial{}, namingFlags(phrase.Error("the list can be read in two ways: as lists are usually written, {outcome}, but if {assumption}, {otherOutcome}; give the flag in brackets to settle it",
			usual, assume(listOf(others), flags...).withFlags(), best), flags...)
	}
	usual.reading = usual.assuming(true, phrase.New("if instead {assumption}, {outcome}", listOf(others), best), flags...)
	return usual, nil
}
