package search

import "math/bits"

// A flood is a breadth-first search of all of a band, from any of its states at
// once. It too goes by blocks, where the band is wide enough to have them.
type flood struct {
	*grid
	blocks *space
	// cells is the states of a block.
	cells          state
	sets           []floodSets
	frontier, next []state
	table          []uint16
	reached        int
}

type floodSets struct{ seen, now, next uint64 }

func newFlood(g *grid, sizes int) *flood {
	f := &flood{grid: g, blocks: g.space(sizes), cells: 1}
	f.table = make([]uint16, f.blocks.states)
	if sizes >= g.small {
		f.blocks, f.cells = g.space(sizes-g.small), state(g.cells)
	}
	f.sets = make([]floodSets, f.blocks.states)
	return f
}

// add makes a state one of the origins.
func (f *flood) add(origin state) { f.reach(origin/f.cells, 1<<(origin%f.cells)) }

func (f *flood) reach(block state, set uint64) {
	if s := &f.sets[block]; set&^s.seen != 0 {
		if s.next == 0 {
			f.next = append(f.next, block)
		}
		f.reached += bits.OnesCount64(set &^ s.seen)
		s.next, s.seen = s.next|set&^s.seen, s.seen|set
	}
}

// spread is each state's distance from the origins, or never if that is past
// most. The flood can then take new origins, and will reuse the table.
func (f *flood) spread(d direction, most int, m *meter) []uint16 {
	fill(m, f.table, never)
	var hops []hop
	for depth := 0; len(f.next) > 0 && depth <= most; depth++ {
		f.frontier, f.next = f.next, f.frontier[:0]
		for _, block := range f.frontier {
			s := &f.sets[block]
			s.now, s.next = s.next, 0
		}
		for _, block := range f.frontier {
			set := f.sets[block].now
			for rest := set; rest != 0; rest &= rest - 1 {
				f.table[block*f.cells+lowest(rest)] = uint16(min(depth, never-1))
			}
			if f.reached == len(f.table) && m.spend(1) {
				continue // on many pegs, most of the moves would be tried after this
			}
			if f.cells > 1 {
				f.blocks.cover.begin(set, f.clear)
			} else {
				f.blocks.cover.openAll()
			}
			hops = f.blocks.openHops(block, d, hops)
			for _, h := range hops {
				if f.cells == 1 {
					f.reach(h.state, set)
				} else {
					f.reach(h.state, set&f.clear[h.from]&f.clear[h.to])
				}
			}
			if f.cells > 1 {
				f.reach(block, f.neighbours(set, d))
			}
			if !m.spend(1 + len(hops)/16) {
				return f.table
			}
		}
	}
	fill(m, f.sets, floodSets{})
	f.next, f.reached = f.next[:0], 0
	return f.table
}
