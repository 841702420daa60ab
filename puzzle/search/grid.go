package search

import (
	"math/bits"
	"slices"

	"hanoi/puzzle"
)

// A spelling is a position of any size, as the digit of each size's [layer],
// smallest first.
type spelling []state

// A grid is a puzzle's moves, laid out so that a search can treat up to 64
// positions at once. Positions that differ only in the smallest sizes form a
// block, and a set of them is one word of bits. Nothing in a grid changes once
// it is made, so both sides of a search may read it.
type grid struct {
	layers
	radix state
	// small is how many sizes a block covers, and cells its number of positions.
	small, cells int
	// within gives, for each byte of a set, where one move of a small disc leads.
	within [2][8][256]uint64
	// clear is, for each peg, the positions of a block with no small disc on it.
	clear []uint64
}

// newGrid spells the ends and works out every layer that they can lead to. It
// returns nil if there are too many layers, or if the meter stops it.
func newGrid(rules puzzle.Rules, ends [2]puzzle.Position, m *meter) (*grid, [2]spelling) {
	g := &grid{layers: newLayers(rules, ends[forwards].Colours()), cells: 1}
	var spelt [2]spelling
	if _, ok := g.count(); !ok {
		return nil, spelt
	}
	for i, end := range ends {
		for _, l := range slices.Backward(layersOf(end)) {
			spelt[i] = append(spelt[i], g.digit(l))
		}
	}
	for digit := 0; digit < len(g.known); digit++ {
		g.expand(state(digit))
		if !m.spend(4 * len(g.known[digit].hops[forwards])) {
			return nil, spelt
		}
	}
	g.radix = state(max(len(g.known), 2))
	for g.small < len(spelt[forwards]) && g.cells*int(g.radix) <= 64 && len(g.known) > 1 {
		g.small, g.cells = g.small+1, g.cells*int(g.radix)
	}
	g.fillBlock()
	return g, spelt
}

// space is all the positions of some consecutive sizes, alone on the pegs.
func (g *grid) space(sizes int) *space {
	s := &space{layers: g.layers, sizes: sizes, radix: g.radix, states: 1, cover: newCover(g.rules.Pegs)}
	for range sizes {
		s.states *= int(g.radix)
	}
	return s
}

func (g *grid) fillBlock() {
	block := g.space(g.small)
	g.clear = slices.Repeat([]uint64{1<<g.cells - 1}, g.rules.Pegs)
	digits := make(spelling, g.small)
	for cell := range state(g.cells) {
		g.spell(cell, digits)
		for _, digit := range digits {
			for _, disc := range g.known[digit].layer[:g.colours] {
				g.clear[disc.peg] &^= 1 << cell
			}
		}
		for d := range g.within {
			var reached uint64
			for _, h := range block.hops(cell, direction(d), nil) {
				reached |= 1 << h.state
			}
			for set := range 256 {
				if set>>(cell%8)&1 == 1 {
					g.within[d][cell/8][set] |= reached
				}
			}
		}
	}
}

// neighbours is where one move of a small disc takes a set of positions.
func (g *grid) neighbours(set uint64, d direction) uint64 {
	t := &g.within[d]
	return t[0][byte(set)] | t[1][byte(set>>8)] | t[2][byte(set>>16)] | t[3][byte(set>>24)] |
		t[4][byte(set>>32)] | t[5][byte(set>>40)] | t[6][byte(set>>48)] | t[7][set>>56]
}

// number packs a few digits into a state, and spell unpacks them.
func (g *grid) number(digits spelling) (packed state) {
	for _, digit := range slices.Backward(digits) {
		packed = packed*g.radix + digit
	}
	return packed
}

func (g *grid) spell(packed state, digits spelling) {
	for i := range digits {
		digits[i], packed = packed%g.radix, packed/g.radix
	}
}

// play makes a legal move that names its disc.
func (g *grid) play(at spelling, m puzzle.Move) {
	for _, h := range g.known[at[m.Disc-1]].hops[forwards] {
		if puzzle.Peg(h.from) == m.From && puzzle.Peg(h.to) == m.To {
			at[m.Disc-1] = h.state
			return
		}
	}
}

// moveBetween is the move that joins two neighbouring positions.
func (g *grid) moveBetween(from, to spelling) puzzle.Move {
	size := differing(from, to)
	hops := g.known[from[size-1]].hops[forwards]
	m := hops[slices.IndexFunc(hops, func(h hop) bool { return h.state == to[size-1] })].move()
	m.Disc = size
	return m
}

// differing is the largest size whose discs lie differently, or 0.
func differing(a, b spelling) int {
	size := len(a)
	for size > 0 && a[size-1] == b[size-1] {
		size--
	}
	return size
}

func lowest(set uint64) state { return state(bits.TrailingZeros64(set)) }
