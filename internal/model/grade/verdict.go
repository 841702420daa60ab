package grade

import (
	"math/big"
	"slices"

	"hanoi/internal/words"
	"hanoi/puzzle"
	"hanoi/puzzle/catalog"
	"hanoi/puzzle/phrase"
)

// A Verdict is what the moves of a game amount to.
type Verdict struct {
	// Legal: every move obeys the rules. Solved: they also end at the goal.
	Legal, Solved bool
	// Moves counts the legal moves, up to the first illegal one.
	Moves int
	// Illegal is the first illegal move, and Reason the rule that it breaks.
	Illegal *Mark
	Reason  phrase.Phrase
	// Shortest is the length of the shortest solution known, or nil if none is.
	Shortest  *big.Int
	Certainty puzzle.Certainty
	// Wasted is the first move of a legal list that brings the goal no nearer. It
	// is nil if there is none, or if that cannot be known exactly.
	Wasted *Mark
	// AlsoFits is the key of a puzzle that a wasteful solution may have been written for, if any goal would do.
	AlsoFits string

	// Spec is the puzzle that the list was checked against, and Goal its goal.
	Spec catalog.Spec
	Goal puzzle.Position
	// End is the position after the legal moves.
	End puzzle.Position
	// Route is the legal moves, if the game has recorded them.
	Route *puzzle.Solution
}

// A Mark is a move's place in a list. Both numbers count from 1.
type Mark struct{ Move, Line int }

// Phrase names the place.
func (m Mark) Phrase() phrase.Phrase {
	return phrase.New("move {move} (line {line})", phrase.Grouped(m.Move), phrase.Grouped(m.Line))
}

// Verdict grades the moves.
func (g *Game) Verdict(s Search) (_ Verdict, err error) {
	spec, p, now := g.settle()
	v := Verdict{Legal: g.Illegal == nil, Solved: g.Solved(), Moves: g.Played, Illegal: g.Illegal, Reason: g.Reason, Spec: spec, Goal: p.Goal, End: now}
	limit, certainty := s.Limit, puzzle.BestKnown
	if known := s.shortest(p, 0); !v.Legal || known != nil && known.Certainty() == puzzle.Presumed {
		limit = 0 // the towers that a search can settle are marked proved already
	}
	if best := s.shortest(p.Searching(), limit); best != nil {
		v.Shortest, v.Certainty = best.Len(), best.Certainty()
		if excess := v.excess().Sign(); v.Solved && excess == 0 {
			certainty = v.Certainty
		} else if v.Solved && excess > 0 {
			if certainty = puzzle.NotShortest; g.given.AnyGoal {
				v.AlsoFits = g.otherRules(spec)
			}
		}
		if v.Legal && v.Certainty == puzzle.Proved && certainty != puzzle.Proved {
			v.Wasted = g.firstWaste(p, v.Shortest, s)
		}
	}
	if g.recording {
		v.Route, err = g.trail.route(p, s, certainty)
	}
	return v, err
}

func (v Verdict) excess() *big.Int {
	return new(big.Int).Sub(big.NewInt(int64(v.Moves)), v.Shortest)
}

// otherRules finds a puzzle whose shortest solution is as long as the game, and whose rules its opening obeys.
func (g *Game) otherRules(spec catalog.Spec) string {
	for _, row := range catalog.Puzzles() {
		spec.Puzzle = row.Key
		p, err := catalog.Resolve(spec)
		forbids := func(s step) bool { return !p.Rules.Joins(s.move().From, s.move().To) }
		if err != nil || p.Rules.Coloured || slices.ContainsFunc(g.trail[0].steps, forbids) {
			continue
		}
		if best, err := p.Construct(); err == nil && best.Len().Cmp(big.NewInt(int64(g.Played))) == 0 {
			return row.Key
		}
	}
	return ""
}

// Brief names a position briefly.
func Brief(p puzzle.Position) phrase.Phrase {
	if peg, isTower := p.TowerPeg(); isTower {
		return phrase.New("a tower on {peg}", peg.Name(p.Pegs()))
	}
	return phrase.Verbatim(words.Brief(p.String(), 41))
}

// Outcome is the verdict in a sentence or two.
func (v Verdict) Outcome() string {
	moves := words.Moves(v.Moves)
	var text string
	switch {
	case !v.Legal:
		return words.Say("Illegal at {place}: {reason}.", v.Illegal, v.Reason)
	case !v.Solved:
		text = words.Say("Legal but unfinished: after {moves} the position is {position}, and the goal is {goal}.", moves, Brief(v.End), Brief(v.Goal))
	case v.Shortest == nil:
		text = words.Say("Solved in {moves}; the puzzle is too large to find the shortest solution.", moves)
	case v.excess().Sign() == 0:
		text = words.Say("Solved in {moves}, {certainty}.", moves, v.Certainty)
	case v.excess().Sign() < 0:
		text = words.Say("Solved in {moves}, fewer than the {certainty} ({shortest}).", moves, v.Certainty, v.Shortest)
	default:
		text = words.Say("Solved in {moves}, {excess} more than the {certainty} ({shortest}).", moves, v.excess(), v.Certainty, v.Shortest)
	}
	if v.Wasted != nil {
		text += " " + words.Say("The first wasted move is {place}.", v.Wasted)
	}
	return text
}
