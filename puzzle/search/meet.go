package search

import "hanoi/puzzle"

// A pair is the two sides of a search by blocks, reused from search to search.
type pair struct {
	waves [2]wave
	meter *meter
}

func newPair(m *meter) *pair {
	p := &pair{meter: m}
	// No run of searches holds more pages than this.
	spare := make(chan []uint64, 8*Budget*(setWords+1)/pageWords+64)
	for d := range p.waves {
		p.waves[d].side, p.waves[d].spare = direction(d), spare
	}
	return p
}

// A quest asks for a route of at most some moves between two positions.
type quest struct {
	*bounds
	ends [2]spelling
	most int
	// beyond is, for each side, how far past the far end the bounds may aim.
	beyond [2]int
	// blocks is the most that may be stored. If width is set, a search that is
	// about to pass exact blocks goes on as a beam search: it keeps only that many
	// on each frontier, and proves no more.
	blocks, exact, width int
}

// A meeting is how a quest ended.
type meeting struct {
	// middle is a position on the route, or nil if none was found.
	middle spelling
	// depths are the moves from either end to the middle.
	depths [2]int
	// least is a lower bound on the distance.
	least int
}

func (m meeting) moves() int { return m.depths[forwards] + m.depths[backwards] }

// visitsPerBlock bounds the time of a search whose blocks are visited unusually often.
const visitsPerBlock = 48

// meet grows both waves by whole levels until they touch.
func (p *pair) meet(q quest) (met meeting) {
	ahead, behind := &p.waves[forwards], &p.waves[backwards]
	for d := range p.waves {
		p.waves[d].begin(q.bounds, q.ends[d], q.most+q.beyond[d])
	}
	deadline, sighted := p.meter.spent+visitsPerBlock*int64(q.blocks), p.meter.spent
	// A block with a long key counts as several.
	weight := max(pageWords>>ahead.pageBits/(setWords+1), 1)
	beam, growth := false, [2]int{1, 1}
	for met.least = 1; met.middle == nil && p.meter.spent <= deadline; {
		if ahead.depth+behind.depth >= q.most || len(ahead.frontier) == 0 || len(behind.frontier) == 0 {
			if !beam {
				met.least = q.most + 1
			}
			return met
		}
		stored := ahead.count + behind.count
		coming := int64(growth[1]) * int64(growth[1]) / int64(growth[0])
		narrowing := !beam && q.width > 0 && int64(stored)+min(coming, 4*int64(growth[1])) > int64(q.exact/weight)
		if beam = beam || narrowing; len(q.bands) > 0 && (narrowing || p.meter.spent-sighted > q.sightingCost()) {
			p.sight(q)
			sighted = p.meter.spent
		}
		if beam {
			p.meter.both(true, func(d direction, m *meter) { p.waves[d].narrow(max(q.width/weight, 1), m) })
		}
		if !p.grow(q, q.blocks/weight-stored) {
			return met
		}
		growth = [2]int{growth[1], max(ahead.count+behind.count-stored, 1)}
		middle, depths := p.touch(q, beam)
		if p.meter.stopped.Load() {
			return met
		}
		if met.middle, met.depths = middle, depths; !beam {
			if met.least = ahead.depth + behind.depth + 1; middle != nil {
				met.least = met.moves()
			}
		}
	}
	return met
}

// sightingCost is how much the waves should work between two sightings, so that
// those take the smaller part of the time.
func (b *bounds) sightingCost() int64 { return int64(48*len(b.top().left[forwards])/b.cells + 1<<10) }

func (p *pair) sight(q quest) {
	p.meter.both(true, func(d direction, m *meter) {
		if q.floods[d] == nil {
			q.floods[d] = newFlood(q.grid, q.top().sizes)
		}
		p.waves[d].sight(&p.waves[d.opposite()], q.most, q.floods[d], m)
	})
}

// grow adds a level to one wave or to both, within so many more blocks. A wave
// waits while it is much the larger, or if one level more will do.
func (p *pair) grow(q quest, free int) bool {
	const long, uneven = 256, 3
	ahead, behind := &p.waves[forwards], &p.waves[backwards]
	sizes := [2]int{len(ahead.frontier), len(behind.frontier)}
	grows := [2]bool{sizes[forwards] <= uneven*sizes[backwards], sizes[backwards] <= uneven*sizes[forwards]}
	if ahead.depth+behind.depth+1 == q.most {
		grows = [2]bool{sizes[forwards] <= sizes[backwards], sizes[forwards] > sizes[backwards]}
	}
	if grows[forwards] && grows[backwards] {
		free /= 2
	}
	grown := [2]bool{true, true}
	p.meter.both(sizes[forwards]+sizes[backwards] > long, func(d direction, m *meter) {
		if w := &p.waves[d]; grows[d] {
			w.room = w.count + free
			grown[d] = w.grow(m)
		}
	})
	return grown[forwards] && grown[backwards]
}

// touch looks for a position of the smaller frontier that the other side has
// seen. Both may have just grown, so one that it saw a level ago is better.
func (p *pair) touch(q quest, beam bool) (middle spelling, depths [2]int) {
	near, far := &p.waves[forwards], &p.waves[backwards]
	if len(far.frontier) < len(near.frontier) {
		near, far = far, near
	}
	if !near.regions.meets(&far.regions) {
		return nil, depths
	}
	var found [2]meeting
	halves := [2][]uint32{near.frontier[:len(near.frontier)/2], near.frontier[len(near.frontier)/2:]}
	p.meter.both(len(near.frontier) > 1<<10, func(half direction, m *meter) {
		for _, number := range halves[half] {
			ours := near.at(number)
			if !m.spend(1) {
				return
			}
			if !far.regions.has(q.region(ours.key())) {
				continue
			}
			theirs := far.find(ours.key())
			if theirs == nil || ours[nowSet]&theirs[seenSet] == 0 {
				continue
			}
			set, depth := ours[nowSet]&theirs[seenSet], far.depth
			if earlier := set &^ theirs[nowSet]; earlier != 0 && !beam {
				set, depth = earlier, depth-1
			}
			if best := &found[half]; best.middle == nil || depth < best.depths[far.side] {
				best.middle = q.position(ours.key(), set)
				best.depths[near.side], best.depths[far.side] = near.depth, depth
			}
		}
	})
	if found[0].middle == nil || found[1].middle != nil && found[1].moves() < found[0].moves() {
		found[0] = found[1]
	}
	return found[0].middle, found[0].depths
}

// route lists the moves through a meeting. The waves keep no way back, which
// halves their memory and suits one-way rules; each half is searched afresh
// instead, and that costs little beside the whole.
func (p *pair) route(q quest, met meeting, moves []puzzle.Move) ([]puzzle.Move, bool) {
	for d, ends := range [2][2]spelling{{q.ends[forwards], met.middle}, {met.middle, q.ends[backwards]}} {
		half := q
		half.ends, half.most = ends, met.depths[d]
		half.beyond[d] += met.depths[1-d]
		switch {
		case differing(ends[forwards], ends[backwards]) == 0:
		case half.most == 1:
			moves = append(moves, q.moveBetween(ends[forwards], ends[backwards]))
		default:
			inner, ok := p.meet(half), false
			if inner.middle != nil {
				moves, ok = p.route(half, inner, moves)
			}
			if !ok {
				return nil, false
			}
		}
	}
	return moves, true
}
