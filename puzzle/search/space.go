package search

import (
	"hanoi/puzzle"
	"hanoi/puzzle/phrase"
)

// Limit is the usual bound on the positions of a puzzle: 13 discs on 4 pegs, or
// 11 on 5. A search takes a byte for each, or five under rules that are not
// reversible. A caller with memory and time to spare may pass up to 16 times as
// much; a larger limit means that.
const Limit = 1 << 26

const hardLimit = 16 * Limit

// ErrTooLarge is wrapped by every refusal to go past a limit.
var ErrTooLarge = phrase.Error("the puzzle is too large for an exact search")

func tooManyPositions(limit int) error {
	return phrase.Error("{cause}: it is past the limit of {limit} positions; use fewer discs or pegs", ErrTooLarge, phrase.Grouped(max(limit, 0)))
}

// A state is a position packed into a number. Each size of disc is one digit,
// the smallest size lowest, and a digit names that size's [layer].
type state = uint32

// A space is all the positions of the smallest sizes of a puzzle.
type space struct {
	layers
	sizes  int
	radix  state
	states int
	cover  cover
}

// newSpace is the space of sizes 1 to sizes, if it has at most limit positions.
func newSpace(rules puzzle.Rules, colours, sizes, limit int) (*space, error) {
	limit = min(limit, hardLimit)
	s := &space{layers: newLayers(rules, colours), sizes: sizes, states: 1, cover: newCover(rules.Pegs)}
	if sizes == 0 {
		return s, nil
	}
	radix, ok := s.count()
	if !ok {
		return nil, phrase.Error("{cause}: it is past the limit of {limit} arrangements of the discs of one size; use fewer discs or pegs",
			ErrTooLarge, phrase.Grouped(layerLimit))
	}
	for range sizes {
		if s.states > limit/radix {
			return nil, tooManyPositions(limit)
		}
		s.states *= radix
	}
	s.radix = state(radix)
	return s, nil
}

func (s *space) pack(p puzzle.Position) state {
	var packed state
	for _, l := range layersOf(p)[p.Discs()-s.sizes:] {
		packed = packed*s.radix + s.digit(l)
	}
	return packed
}

func (s *space) unpack(packed state) (puzzle.Position, error) {
	bySize := make([]layer, s.sizes)
	for i := range bySize {
		bySize[s.sizes-1-i] = s.known[packed%s.radix].layer
		packed /= s.radix
	}
	stacks := make([][]puzzle.Disc, s.rules.Pegs)
	for i, l := range bySize {
		for level := range s.colours {
			for colour, at := range l[:s.colours] {
				if int(at.level) == level {
					stacks[at.peg] = append(stacks[at.peg], puzzle.Disc{Size: s.sizes - i, Colour: puzzle.Colour(colour)})
				}
			}
		}
	}
	return puzzle.FromStacks(stacks)
}

// A direction says whether moves are followed or traced back. It also names the
// side of a search that grows that way: the start's or the goal's.
type direction int

const (
	forwards direction = iota
	backwards
)

func (d direction) opposite() direction { return 1 - d }

// A hop carries a disc between pegs, and names the state that results. Forwards
// it is a legal move, and backwards it undoes one.
type hop struct {
	state    state
	from, to uint16
}

func (h hop) move() puzzle.Move { return puzzle.Move{From: puzzle.Peg(h.from), To: puzzle.Peg(h.to)} }

// hops lists the hops from a state, reusing buffer. Larger discs never hinder
// a move, so it is legal when it is within its layer and no smaller disc covers
// either peg.
func (s *space) hops(at state, d direction, buffer []hop) []hop {
	s.cover.openAll()
	return s.openHops(at, d, buffer)
}

// openHops is like hops, but keeps off the pegs that s.cover closes already.
func (s *space) openHops(at state, d direction, buffer []hop) []hop {
	hops, cover := buffer[:0], s.cover
	for size, rest, weight := 0, at, state(1); size < s.sizes && cover.allowsMove(); size++ {
		digit, unit := rest%s.radix, weight
		rest, weight = rest/s.radix, weight*s.radix
		if s.colours == 1 && cover.closes(s.known[digit].layer[0].peg) {
			continue
		}
		if !s.known[digit].expanded {
			s.expand(digit)
		}
		entry := &s.known[digit]
		for _, h := range entry.hops[d] {
			if cover.free[h.from]&cover.free[h.to] != 0 {
				hops = append(hops, hop{at + (h.state-digit)*unit, h.from, h.to})
			}
		}
		cover.add(entry.layer[:s.colours])
	}
	return hops
}

// oneWay reports whether a legal move cannot be reversed.
func (s *space) oneWay(h hop) bool { return !s.reversible && !s.joins(h.to, h.from, forwards) }
