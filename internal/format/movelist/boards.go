package movelist

import (
	"cmp"
	"slices"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle"
	"hanoi/puzzle/catalog"
	"hanoi/puzzle/phrase"
)

// positionOf is what an item shows, whatever the order in its stacks. Its discs may count from 0.
func positionOf(it *scan.Item, pegs int) (puzzle.Position, error) {
	if it.Stacks == nil {
		return puzzle.ParsePosition(it.Position, pegs)
	}
	discs := slices.Concat(it.Stacks...)
	word, largest := slices.Repeat([]puzzle.Peg{-1}, len(discs)), len(discs)-1+slices.Min(append(discs, 1))
	for peg, stack := range it.Stacks {
		for _, n := range stack {
			if n > largest || word[largest-n] >= 0 {
				return puzzle.Position{}, phrase.Error("the board does not show each disc once")
			}
			word[largest-n] = puzzle.Peg(peg)
		}
	}
	return puzzle.FromWord(word, pegs)
}

// asBoards reads every item as a position. Without a puzzle, the first is the
// start, or is one move from the tower that was.
func (c *checker) asBoards(r reading, items []*scan.Item) (_ reading, showsStart bool) {
	first, pegs := items[0], c.problem.Rules.Pegs
	if r.boards = true; r.open {
		pegs, r.Spec.Pegs = max(pegs, len(first.Stacks)), &pegs
		for _, it := range items[:min(len(items), puzzle.MaxPegs)] {
			_, unfit := puzzle.ParsePosition(it.Position, 0)
			if shown, err := puzzle.ParsePosition(it.Position, puzzle.MaxPegs); unfit != nil && err == nil {
				pegs = max(pegs, int(slices.Max(shown.Word()))+1)
			}
		}
	}
	start, err := positionOf(first, pegs)
	switch word := start.Word(); {
	case len(items) < 2:
		return reading{err: ErrNoMoves}, false
	case strings.Contains(first.Position, "/") && !c.problem.Rules.Coloured:
		return reading{err: namingFlags(first.Unreadable(phrase.New("a position with colours needs --puzzle")), "puzzle")}, false
	case err != nil:
		return reading{err: first.Unreadable(phrase.Of(err))}, false
	case r.open && first.Stacks == nil && !strings.EqualFold(first.Position, start.String()):
		return reading{err: ErrNoMoves}, false // numbers are pegs only on a board that has run out of letters
	case r.open && first.Stacks != nil && len(word) > 1 && start.Height(word[0]) == len(word)-1 && word[len(word)-1] != word[0]:
		r.Spec.From = word[0].Name(pegs)
	case r.open:
		r.Spec.From = start.String()
	}
	r.Spec.Discs = cmp.Or(r.Spec.Discs, new(start.Discs()))
	p, err := catalog.Resolve(r.Spec)
	_, isTower := start.TowerPeg()
	r.err = err
	return r, start.Equal(p.Start) && (isTower || !r.open)
}

// playBoard finds the move that leads to a position.
func (g *replay) playBoard(it *scan.Item) {
	next, err := positionOf(it, g.Rules.Pegs)
	if err == nil && next.Discs() != g.Discs {
		err = phrase.Plural("the puzzle has {discs} disc and this has {count}", "the puzzle has {discs} discs and this has {count}", g.Discs, g.Discs, next.Discs()).Err()
	}
	m, changed := g.moveTo(next)
	_, isTower := next.TowerPeg()
	switch upturned, under := slices.IndexFunc(it.Stacks, g.isUpturned), g.Board.Top(m.To).Size; {
	case err != nil:
		g.err = it.Unreadable(phrase.Of(err))
	case (g.entries == 1 || it.Stacks != nil) && g.Board.Is(next): // the start, or a board shown again
	case it.Stacks != nil && changed > 1 && (g.Played == 0 || isTower && g.Played < convincing): // a text may show only how the puzzle starts and ends
		g.err = it.Unreadable(phrase.New("the boards between it and the one before are left out"))
	case changed != 1, g.Rules.Coloured && !g.Board.Position().After(m).Equal(next):
		g.Fail(it.Line, phrase.New("no single move leads to {position}", puzzle.Quote(next.String())))
	case upturned >= 0 && (under == 0 || under > m.Disc):
		g.Fail(it.Line, phrase.New("a larger disc lies on a smaller one on peg {peg}", puzzle.Peg(upturned).Name(g.Rules.Pegs)))
	default:
		g.Play(m, it.Line)
	}
}

// isUpturned reports whether a stack does not run the way that the list's first one did.
func (g *replay) isUpturned(stack []int) bool {
	if len(stack) > 1 {
		g.slope = cmp.Or(g.slope, cmp.Compare(stack[1], stack[0]))
	}
	return !slices.IsSortedFunc(stack, func(a, b int) int { return g.slope * (a - b) })
}

// moveTo is the move that a position suggests, and how many discs have changed pegs.
func (g *replay) moveTo(next puzzle.Position) (m puzzle.Move, changed int) {
	for peg := puzzle.A; int(peg) < g.Rules.Pegs && g.Rules.Coloured; peg++ {
		if change := next.Height(peg) - g.Board.Height(peg); change < 0 {
			m.From = peg
		} else if change > 0 {
			m.To, changed = peg, changed+change
		}
	}
	for i, peg := range next.Word() {
		if from, _ := g.PegOf(g.Discs - i); !g.Rules.Coloured && peg != from {
			m, changed = puzzle.Move{Disc: g.Discs - i, From: from, To: peg}, changed+1
		}
	}
	return m, changed
}

// mismatch is the line of the first board beside the moves that does not have each disc where they have put it, or 0.
func (c *checker) mismatch(b *block) int {
	boards := those(b.others, func(it *scan.Item) bool { return len(it.Stacks) == b.Rules.Pegs && b.lines.distance(it.Line) <= 1 })
	if boards == nil || b.boards {
		return 0
	}
	g := c.newReplay(b.reading, len(b.moves))
	for i, it := range merged(b.moves, boards...) {
		if !g.goesOn() || !c.pace(i) {
			break
		} else if it.Stacks == nil {
			g.play(it)
		}
		for peg, stack := range it.Stacks {
			for _, n := range stack {
				if on, exists := g.PegOf(g.numbering.size(n)); g.entries > 0 && exists && int(on) != peg {
					return it.Line
				}
			}
		}
	}
	return 0
}
