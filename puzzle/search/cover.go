package search

// A cover says which pegs are open to a disc, because no smaller one lies on
// them. It is filled from the smallest size up, until no move is left.
type cover struct {
	// free is, for each peg, the positions of a block in which it is open.
	free []uint64
	// open counts the pegs that are open in any.
	open uint64
}

func newCover(pegs int) cover {
	// Spare capacity keeps it off the other core's cache lines.
	return cover{free: make([]uint64, pegs, pegs+16)}
}

// openAll begins with one position, and no discs.
func (c *cover) openAll() {
	for peg := range c.free {
		c.free[peg] = 1
	}
	c.open = uint64(len(c.free))
}

// begin begins with the small discs of a set of positions; clear is as in a [grid].
func (c *cover) begin(set uint64, clear []uint64) {
	c.open = 0
	for peg, clear := range clear {
		c.free[peg] = set & clear
		c.open += oneIfAny(set & clear)
	}
}

func (c *cover) closes(peg uint16) bool { return c.free[peg] == 0 }

// add closes the pegs of some discs.
func (c *cover) add(discs []spot) {
	for _, disc := range discs {
		c.free[disc.peg], c.open = 0, c.open-oneIfAny(c.free[disc.peg])
	}
}

func (c *cover) allowsMove() bool { return c.open >= 2 }

// oneIfAny has no branch, which the processor would guess wrongly half the time.
func oneIfAny(set uint64) uint64 { return (set | -set) >> 63 }
