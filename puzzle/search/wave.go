package search

import (
	"math/bits"
	"slices"
)

// A wave is one side of a search by blocks: everything within some depth of its
// origin that might still lie on a short enough route.
type wave struct {
	store
	*bounds
	side direction
	// allowed is the most that a position's depth and its bound may add up to.
	allowed, depth int
	// frontier and next list the records whose sets of those names are not empty.
	frontier, next []uint32
	// room is the count of records at which the wave must stop.
	room int
	// gaps, unless nil, is the least moves from each state of the top band to a
	// frontier of the other wave. With the depth they may add up to bridgeable.
	gaps       []uint16
	bridgeable int
	// regions are those that the wave has entered.
	regions regionSet

	key   []uint64
	cover cover
	// Padding keeps two cores from writing to one cache line.
	_ [64]byte
}

func (w *wave) begin(b *bounds, origin spelling, allowed int) {
	w.reset(b.words)
	key, set := b.locate(origin)
	if len(w.cover.free) != b.rules.Pegs {
		w.cover = newCover(b.rules.Pegs)
	}
	w.bounds, w.allowed, w.depth, w.key = b, allowed, 0, make([]uint64, b.words, b.words+16)
	w.frontier, w.next = append(w.frontier[:0], w.number(key)), w.next[:0]
	w.at(0)[seenSet], w.at(0)[nowSet] = set, set
	w.regions, w.gaps = regionSet{}, nil
	w.regions.add(b.region(key))
}

// grow adds one level. It reports false if it ran out of room or was stopped.
func (w *wave) grow(m *meter) bool {
	w.depth++
	for _, number := range w.frontier {
		if !w.expand(number, m) {
			w.depth--
			return false
		}
	}
	w.frontier, w.next = w.next, w.frontier[:0]
	for i, number := range w.frontier {
		r := w.at(number)
		if r[nowSet], r[nextSet] = r[nextSet], 0; i%16 == 0 {
			m.spend(1)
		}
	}
	return true
}

func (w *wave) expand(number uint32, m *meter) bool {
	r := w.at(number)
	set, key := r[nowSet], w.key
	r[nowSet] = 0
	copy(key, r.key())
	spare := w.allowed - w.depth - w.left(key, w.side)
	// A block that is too far from the other wave is saved only by a move of the top band.
	tooFar := w.gaps != nil && w.tooFar(w.top().in(key))
	if !tooFar {
		w.reach(number, r, w.neighbours(set, w.side)&w.able(spare, w.side))
	} else if int(w.gaps[w.top().in(key)]) > w.bridgeable-w.depth+1 {
		return m.spend(1)
	}

	cover := w.cover
	cover.begin(set, w.clear)
	work := 1 + len(key)/2 + len(w.clear)/16
	for i := 0; i < len(w.bands) && cover.allowsMove(); i++ {
		band := &w.bands[i]
		at, word, left := band.in(key), key[band.word], band.left[w.side]
		isTop := i == len(w.bands)-1
		for size, rest, weight := 0, at, state(1); size < band.sizes && cover.allowsMove(); size++ {
			digit, unit := rest%w.radix, weight
			entry := &w.known[digit]
			rest, weight = rest/w.radix, weight*w.radix
			if w.colours == 1 && cover.closes(entry.layer[0].peg) {
				continue
			}
			work += len(entry.hops[w.side]) / 8
			for _, h := range entry.hops[w.side] {
				movers := cover.free[h.from] & cover.free[h.to]
				if movers == 0 {
					continue
				}
				to := at + (h.state-digit)*unit
				if isTop && w.gaps != nil && w.tooFar(to) || !isTop && tooFar {
					continue
				}
				if movers &= w.able(spare+int(left[at])-int(left[to]), w.side); movers == 0 || left[to] == never {
					continue
				}
				if w.count >= w.room || !w.makeRoom(m) {
					return false
				}
				key[band.word] = word ^ uint64(at^to)<<(band.shift&63)
				other := w.number(key)
				w.reach(other, w.at(other), movers)
				w.regions.add(w.region(key))
				key[band.word], work = word, work+1+len(key)/4
			}
			cover.add(entry.layer[:w.colours])
		}
	}
	return m.spend(work)
}

func (w *wave) tooFar(top state) bool { return w.depth+int(w.gaps[top]) > w.bridgeable }

// sight measures the gaps to the other wave as it now stands. Every route that
// the two have yet to find crosses its frontier. This bound is far better than
// the bands' own, as so much of the way is known exactly, and it improves as
// each wave prunes the other.
func (w *wave) sight(other *wave, most int, f *flood, m *meter) {
	top := w.top()
	for i, number := range other.frontier {
		if f.add(top.in(other.at(number).key())); i%4 == 0 {
			m.spend(1)
		}
	}
	w.bridgeable = most - other.depth
	w.gaps = f.spread(other.side, w.bridgeable-w.depth, m)
}

func (w *wave) reach(number uint32, r record, set uint64) {
	if set &^= r[seenSet]; set == 0 {
		return
	}
	if r[nextSet] == 0 {
		w.next = append(w.next, number)
	}
	r[seenSet] |= set
	r[nextSet] |= set
}

// narrow keeps only the blocks of the frontier that seem nearest the far end.
func (w *wave) narrow(width int, m *meter) {
	if len(w.frontier) <= width {
		return
	}
	scores, counts := w.next[:0], map[uint32]int{}
	for _, number := range w.frontier {
		r := w.at(number)
		small := 0
		for w.near[w.side][small]&r[nowSet] == 0 {
			small++
		}
		score := uint32(w.left(r.key(), w.side) + small)
		if w.gaps != nil {
			score += 4 * uint32(w.gaps[w.top().in(r.key())])
		}
		scores = append(scores, score)
		counts[score]++
		m.spend(1)
	}
	worst := slices.Min(scores)
	for ; counts[worst] < width; worst++ {
		width -= counts[worst]
	}
	kept := w.frontier[:0]
	for i, number := range w.frontier {
		switch {
		case scores[i] < worst:
			kept = append(kept, number)
		case scores[i] == worst && width > 0:
			kept, width = append(kept, number), width-1
		default:
			w.at(number)[nowSet] = 0
			m.spend(1)
		}
	}
	w.frontier, w.next = kept, scores[:0]
}

// A region is all the blocks whose largest few discs lie alike. Until two waves
// share one, there is no need to ask whether they touch.
const regionBits = 14

type regionSet [1 << regionBits / 64]uint64

func (s *regionSet) add(region state)      { s[region/64] |= 1 << (region % 64) }
func (s *regionSet) has(region state) bool { return s[region/64]>>(region%64)&1 == 1 }

func (s *regionSet) meets(other *regionSet) bool {
	for i, word := range s {
		if word&other[i] != 0 {
			return true
		}
	}
	return false
}

func (b *bounds) region(key []uint64) state {
	if len(b.bands) == 0 {
		return 0
	}
	top := b.top()
	return top.in(key) >> max(bits.Len64(top.mask)-regionBits, 0)
}
