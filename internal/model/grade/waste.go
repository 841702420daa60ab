package grade

import (
	"math/big"
	"sort"

	"hanoi/puzzle"
	"hanoi/puzzle/catalog"
	"hanoi/puzzle/search"
)

// A Search is how hard to look for the shortest solution.
type Search struct {
	// Limit is the most positions that an exact search may visit.
	Limit int
	// GoesOn is asked between slices of long work, with the share done.
	GoesOn func(done float64) bool
}

// shortest is the shortest solution that the problem's method can construct or, with
// a limit, search for. It is nil if there is none.
func (s Search) shortest(p catalog.Problem, limit int) *puzzle.Solution {
	if limit <= 0 || !s.GoesOn(0) {
		constructed, _ := p.Construct() // nil if there is none
		return constructed
	}
	found, _ := p.Plan(limit).Run(func(done float64, _ search.Result) bool { return s.GoesOn(done) })
	return found.Solution
}

// distance is the exact distance from a position to the goal, or nil.
func (s Search) distance(p catalog.Problem, from puzzle.Position) *big.Int {
	// The search for the first wasted move measures about ten.
	const probeLimit = 1 << 22
	if best := s.shortest(p.From(from), min(s.Limit, probeLimit)); best != nil && best.Certainty() == puzzle.Proved {
		return best.Len()
	}
	return nil
}

// toTower is the distance to a tower on one of three pegs.
func toTower(from puzzle.Position, on puzzle.Peg) *big.Int {
	tower, _ := puzzle.Tower(from.Discs(), from.Pegs(), on)
	moves, _ := puzzle.Distance(from, tower)
	return moves
}

// firstWaste is the first move that brings the goal no nearer, if that can be
// known. No move gains more than one, so a list never makes up what it has
// lost, and bisection finds the place.
func (g *Game) firstWaste(p catalog.Problem, fewest *big.Int, s Search) *Mark {
	exact := true
	for _, part := range g.trail {
		behind := func(count int) bool {
			board := puzzle.NewBoard(part.start)
			for _, step := range part.steps[:count] {
				step.move().Skip(board)
			}
			left := s.distance(p, g.position(board))
			exact = exact && left != nil
			return !exact || left.Add(left, big.NewInt(int64(part.before+count))).Cmp(fewest) > 0
		}
		if behind(len(part.steps)) {
			if count := sort.Search(len(part.steps), func(count int) bool { return !exact || behind(count) }); exact && count > 0 {
				return &Mark{Move: part.before + count, Line: int(part.steps[count-1].line)}
			}
			break
		}
	}
	return nil
}

// mayBeShortest reports whether the moves so far could begin a shortest solution.
// While the discs are open, so is the peg that the ones seen so far are bound for.
func (g *Game) mayBeShortest() bool {
	_, p, now := g.settle()
	goals := []puzzle.Position{p.Goal}
	for peg := puzzle.A; peg < 3 && (g.given.Spec.Discs == nil || g.given.AnyGoal) && p.Rules.Pegs == 3; peg++ {
		tower, _ := puzzle.Tower(now.Discs(), 3, peg)
		goals = append(goals, tower)
	}
	for _, p.Goal = range goals {
		whole, left := Search{}.distance(p, p.Start), Search{}.distance(p, now)
		if whole != nil && left != nil && whole.Sub(whole, left).Cmp(big.NewInt(int64(g.Played))) == 0 {
			return true
		}
	}
	return false
}
