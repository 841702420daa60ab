package movelist

import (
	"cmp"
	"slices"

	"hanoi/internal/format/movelist/scan"
	"hanoi/internal/model/grade"
	"hanoi/puzzle"
	"hanoi/puzzle/phrase"
)

// A replay plays a list under one reading, up to an illegal move or an error.
type replay struct {
	reading
	*grade.Game
	entries int
	// planned: the list names discs as places, so a peg's name means its bare base.
	planned bool
	// slope says whether the list's stacks rise (1) or fall (-1) as they are written.
	slope int
}

func (c *checker) newReplay(r reading, moves int) *replay {
	if c.long {
		moves = puzzle.MaxDiscs
	}
	game, err := grade.NewGame(r.Puzzle, 1+r.LeastDiscs+moves, c.Record)
	r.err = cmp.Or(r.err, err)
	return &replay{reading: r, Game: game}
}

func (g *replay) goesOn() bool { return g.err == nil && g.Illegal == nil }
func (g *replay) solved() bool { return g.goesOn() && g.Solved() }

func (g *replay) play(it *scan.Item) {
	if g.entries++; g.boards {
		g.playBoard(it)
	} else if move := *it; g.template.apply(&move) {
		g.playMove(&move)
	} else {
		g.err = errColumns(it)
	}
}

func (g *replay) playMove(it *scan.Item) {
	disc, from, to := it.Get(scan.Disc), it.Value(scan.From), it.Value(scan.To)
	size, holder := g.locate(it, scan.Value{Text: disc, IsDisc: disc != ""})
	under, source := g.locate(it, from)
	if g.planned = g.planned || from.IsDisc; from.Text == "" || from.IsDisc {
		source = holder
	}
	var landing int
	var target puzzle.Peg
	if g.template.turns && scan.Turns[to.Text] != 0 {
		target = puzzle.Peg((int(source) + scan.Turns[to.Text] + g.Rules.Pegs) % g.Rules.Pegs)
	} else {
		landing, target = g.locate(it, to)
	}
	// A planner says what the disc leaves and lands on: a disc, or else the base.
	isOther := func(disc puzzle.Disc, size int) bool { return disc.Size != size && (size > 0 || disc.Size <= g.Discs) }
	switch top := g.Board.Top(source); {
	case !g.goesOn():
	case (from.Text == "" || from.IsDisc || to.IsDisc) && (size == 0 || g.Rules.Coloured):
		g.err = it.Unreadable(phrase.New("it does not name the peg that the disc leaves"))
	case it.Colour != "" && g.Rules.Coloured && top.Size > 0 && top.Colour.String() != it.Colour:
		g.Fail(it.Line, phrase.New("the disc on top of {peg} is {colour}, not {named}", show(from), top.Colour, it.Colour))
	case g.planned && top.Size == size && isOther(g.Board.Disc(source, g.Board.Height(source)-2), under):
		g.Fail(it.Line, phrase.New("disc {size} does not lie directly on {place}", disc, show(from)))
	case (g.planned || to.IsDisc) && isOther(g.Board.Top(target), landing):
		g.Fail(it.Line, phrase.New("{place} is not clear", show(to)))
	default:
		g.Play(puzzle.Move{Disc: size, From: source, To: target}, it.Line)
	}
}

// locate is the peg that a value names, or a disc and the peg that holds it.
func (g *replay) locate(it *scan.Item, v scan.Value) (size int, peg puzzle.Peg) {
	if !g.goesOn() || v.Text == "" {
		return 0, 0
	} else if v.IsDisc {
		size = g.numbering.size(scan.Number(v.Text))
		if peg, exists := g.PegOf(size); exists {
			g.Discs = max(g.Discs, size)
			return size, peg
		}
		g.Fail(it.Line, phrase.New("there is no disc {size}", v.Text[:min(len(v.Text), 40)]))
	} else if named := slices.Index(g.pegs, v.Text); named >= 0 {
		return 0, puzzle.Peg(named)
	} else if g.open || namingOf(slices.Max(g.pegs)) != namingOf(v.Text) {
		g.err = namingFlags(it.Unreadable(phrase.New("{name} does not go with the other names of pegs; --peg-names can list them all", show(v))), "peg-names")
	} else {
		g.Fail(it.Line, phrase.New("the puzzle has {pegs}, and {name} is not one of them", countPegs(g.Rules.Pegs), show(v)))
	}
	return 0, 0
}
