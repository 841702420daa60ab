// Package grade plays someone's moves and compares them with the shortest solution.
// The puzzle may be open: the moves then show how many discs it has, and where they are bound.
package grade

import (
	"cmp"
	"slices"

	"hanoi/puzzle"
	"hanoi/puzzle/catalog"
	"hanoi/puzzle/phrase"
)

// A Puzzle is what is known before the moves.
type Puzzle struct {
	// Without the Spec's Discs, a tower is as tall as the moves need, and at least LeastDiscs.
	Spec       catalog.Spec
	LeastDiscs int
	// AnyGoal: a tower on any other peg will do.
	AnyGoal bool
}

// A Game is the moves so far. While the number of discs is open, its board has more than enough.
type Game struct {
	Rules puzzle.Rules
	Board *puzzle.Board
	// Discs is how many are known to exist, and Largest is the largest that has moved.
	Discs, Largest, Played int
	// Illegal is the move that has ended the game, and Reason the rule that it breaks.
	Illegal *Mark
	Reason  phrase.Phrase

	given     Puzzle
	pegOf     []puzzle.Peg
	trail     trail
	recording bool
}

// NewGame leaves room for some discs, if their number is open. A game that records keeps every move.
func NewGame(given Puzzle, room int, record bool) (*Game, error) {
	spec := given.Spec
	spec.Discs = cmp.Or(spec.Discs, new(min(room, puzzle.MaxDiscs)))
	p, err := catalog.Resolve(spec)
	g := &Game{Rules: p.Rules, Board: puzzle.NewBoard(p.Start), given: given, recording: record, pegOf: append(p.Start.Word(), 0)}
	g.Discs, g.trail = *cmp.Or(given.Spec.Discs, new(min(given.LeastDiscs, puzzle.MaxDiscs))), trail{{start: p.Start}}
	slices.Reverse(g.pegOf)
	return g, err
}

// PegOf is where a disc lies, if there is room for one of that size.
func (g *Game) PegOf(size int) (peg puzzle.Peg, exists bool) {
	if size < 1 || size >= len(g.pegOf) {
		return 0, false
	}
	return g.pegOf[size], true
}

// Fail ends the game at its next move.
func (g *Game) Fail(line int, reason phrase.Phrase) {
	g.Illegal, g.Reason = &Mark{g.Played + 1, line}, reason
}

// Play makes a move, or fails.
func (g *Game) Play(m puzzle.Move, line int) {
	played, err := g.Rules.Play(g.Board, m)
	if err != nil {
		// The referee is asked again, without the discs that turned out not to exist.
		g.Discs = max(g.Discs, cmp.Or(m.Disc, g.Board.Top(m.From).Size))
		_, settled := g.Rules.Apply(g.position(g.Board), m)
		g.Fail(line, phrase.Of(cmp.Or(settled, err)))
		return
	}
	g.Played, g.Largest = g.Played+1, max(g.Largest, played.Disc)
	g.Discs, g.pegOf[played.Disc] = max(g.Discs, played.Disc), played.To
	g.remember(played, line)
}

// Solved reports whether every move is legal and they end at the goal.
func (g *Game) Solved() bool {
	_, p, now := g.settle()
	return g.Illegal == nil && now.Equal(p.Goal)
}

// position cuts a board down to the discs that exist.
func (g *Game) position(board *puzzle.Board) puzzle.Position {
	p := board.Position()
	if g.given.Spec.Discs == nil {
		p, _ = puzzle.FromWord(p.Word()[p.Discs()-max(g.Discs, 1):], g.Rules.Pegs)
	}
	return p
}

// settle gives the puzzle that the moves have turned out to be about, and how it stands.
// An open goal is the peg that the largest disc has moved to, or else the nearest tower.
func (g *Game) settle() (spec catalog.Spec, p catalog.Problem, now puzzle.Position) {
	spec, now = g.given.Spec, g.position(g.Board)
	spec.Discs = cmp.Or(spec.Discs, new(now.Discs()))
	if p, _ = catalog.Resolve(spec); !g.given.AnyGoal || now.Discs() == 0 {
		return spec, p, now
	}
	goal := now.Word()[0]
	if from, isTower := p.Start.TowerPeg(); isTower && goal == from {
		others := slices.DeleteFunc([]puzzle.Peg{puzzle.Peg(now.Pegs() - 1), puzzle.Peg(now.Pegs() - 2), 0}, func(peg puzzle.Peg) bool { return peg == from })
		if goal = others[0]; now.Pegs() == 3 && toTower(now, others[1]).Cmp(toTower(now, goal)) < 0 {
			goal = others[1]
		}
	}
	spec.To = goal.Name(now.Pegs())
	p, _ = catalog.Resolve(spec) // it differs only in its goal from one that was played
	return spec, p, now
}
