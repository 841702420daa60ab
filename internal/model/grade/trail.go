package grade

import (
	"cmp"
	"slices"

	"hanoi/puzzle"
	"hanoi/puzzle/catalog"
)

// A trail keeps enough of the moves played to find the first wasted one without
// keeping them all: the first stretch, the one in which the list left every
// shortest route, and the last. While recording it keeps every stretch.
type trail []stretch

// A stretch is consecutive moves, with the position and the count before them.
type stretch struct {
	start  puzzle.Position
	before int
	steps  []step
}

type step struct {
	from, to uint16
	line     uint32
}

func (s step) move() puzzle.Move { return puzzle.Move{From: puzzle.Peg(s.from), To: puzzle.Peg(s.to)} }

func (g *Game) remember(m puzzle.Move, line int) {
	const stretchLength = 1 << 14
	n := len(g.trail)
	last := &g.trail[n-1]
	if last.steps = append(last.steps, step{uint16(m.From), uint16(m.To), uint32(line)}); len(last.steps) < stretchLength {
		return
	} else if g.recording || n == 1 || n == 2 && !g.mayBeShortest() {
		g.trail = append(g.trail, stretch{start: g.Board.Position(), before: g.Played})
	} else {
		*last = stretch{g.Board.Position(), g.Played, last.steps[:0]}
	}
}

// Begins reports whether another game opens with this one's moves, whatever its order of the pegs.
func (g *Game) Begins(other *Game) bool {
	mine := g.opening()
	return g.Played <= other.Played && slices.Equal(mine, other.opening()[:len(mine)])
}

// opening is the pegs of the first moves, numbered in order of appearance.
func (g *Game) opening() (pegs []int) {
	order := map[uint16]int{}
	for _, s := range g.trail[0].steps {
		for _, peg := range []uint16{s.from, s.to} {
			order[peg] = cmp.Or(order[peg], len(order)+1)
			pegs = append(pegs, order[peg])
		}
	}
	return pegs
}

// route is every legal move, on the settled puzzle.
func (t trail) route(p catalog.Problem, s Search, certainty puzzle.Certainty) (*puzzle.Solution, error) {
	recorder := puzzle.NewRecorder(p.Rules, p.Start)
	for i, part := range t {
		for _, step := range part.steps {
			if err := recorder.Play(step.move()); err != nil {
				return nil, err
			}
		}
		s.GoesOn(float64(i+1) / float64(len(t)))
	}
	return recorder.Solution(certainty), nil
}
