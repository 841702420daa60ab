package movelist

import (
	"cmp"
	"slices"

	"hanoi/internal/format/movelist/scan"
	"hanoi/internal/model/grade"
	"hanoi/puzzle"
	"hanoi/puzzle/catalog"
	"hanoi/puzzle/phrase"
)

// A reading is one way to understand a list.
type reading struct {
	template  template
	numbering numbering
	pegs      order
	// boards: the list is of positions, each one move from the last.
	boards bool

	grade.Puzzle
	// open: the list came without a puzzle.
	open bool

	// assumed is what the reading takes for granted. unusual is the part of that which
	// goes against the usual way of writing lists, and flags would settle that part.
	assumed []Assumption
	unusual []phrase.Phrase
	flags   []string
	// err is why the list cannot be read this way.
	err error
}

// assuming adds an assumption, unless it is empty.
func (r reading) assuming(usual bool, what phrase.Phrase, flags ...string) reading {
	if what.IsZero() {
		return r
	}
	if r.assumed = append(slices.Clip(r.assumed), Assumption{what, flags}); !usual {
		r.unusual, r.flags = append(slices.Clip(r.unusual), what), slices.Concat(r.flags, flags)
	}
	return r
}

// readings lists every plausible reading of some items, the most usual first.
func (c *checker) readings(items []*scan.Item) (all []reading) {
	base := reading{open: c.Spec == nil, Puzzle: grade.Puzzle{Spec: c.spec, AnyGoal: c.Spec == nil}}
	second := items[min(1, len(items)-1)]
	said := *second.Stated
	if said.Exact && said.Line >= items[0].Line && second.Line > items[0].Line { // "n=1" beside each move is its own disc
		said = scan.Stated{}
	}
	for i, t := range templates(items, c.columns) {
		r, v := base, c.findMentions(items, t)
		if r.template = t; c.columns == "" {
			r = r.assuming(i == 0, t.assumed(i == 0), "columns")
		}
		for _, r := range c.withNumbering(r, v.discs) {
			for _, r := range c.withDiscs(r, said) {
				all = append(all, c.withPegs(r, v)...)
			}
		}
	}
	if moves := slices.ContainsFunc(items, func(it *scan.Item) bool { return it.Position == "" && it.Stacks == nil }); moves && all == nil {
		return []reading{{err: errColumns(items[0])}}
	} else if moves || c.columns != "" && all != nil {
		return all
	}
	// Lines such as "AC" and "1,1,1" could be moves or positions.
	switch r, showsStart := c.asBoards(base, items); {
	case all == nil, showsStart:
		return append([]reading{r}, all...)
	case r.err == nil && r.open:
		return append(all, r.assuming(false, phrase.New("the lines are positions"), "from"))
	}
	return all
}

// A numbering is the number that a list gives the smallest disc, and whether the
// larger ones count up (1) or down (-1) from it.
type numbering struct{ smallest, step int }

func (n numbering) size(named int) int { return 1 + n.step*(named-n.smallest) }

// withNumbering tries the ways that some discs might be numbered, the usual one first.
func (c *checker) withNumbering(r reading, discs []int) (all []reading) {
	if len(discs) == 0 {
		r.numbering = numbering{1, 1}
		return []reading{r}
	}
	lowest, highest := slices.Min(discs), slices.Max(discs)
	ways := slices.Compact([]numbering{{min(discs[0], 1), 1}, {min(lowest, 1), 1}})
	if given := c.SmallestDisc; given != nil && *given > 1 {
		ways = []numbering{{*given, -1}}
	} else if given != nil {
		ways = []numbering{{*given, 1}}
	} else if _, isTower := c.problem.Start.TowerPeg(); !isTower && highest > 0 {
		ways = append(ways, numbering{highest, -1})
	} else if discs[0] > 1 || slices.Equal(discs, []int{1, 0}) {
		ways = append(ways, numbering{discs[0], -1})
	}
	for i, n := range ways {
		r.numbering, r.LeastDiscs = n, max(n.size(lowest), n.size(highest), -n.step*n.smallest)
		if all = append(all, r); n != (numbering{1, 1}) && c.SmallestDisc == nil {
			all[i] = r.assuming(i == 0, phrase.New("the smallest disc is number {number}", n.smallest), "smallest-disc")
		}
	}
	return all
}

func (c *checker) withDiscs(r reading, said scan.Stated) (all []reading) {
	switch {
	case r.Spec.Discs != nil:
		r.LeastDiscs = *r.Spec.Discs
	case c.problem.Rules.Coloured && said.Discs == 0 && r.LeastDiscs > 0:
		r.Spec.Discs = new(r.LeastDiscs)
		r = r.assuming(true, phrase.New("the largest disc named is the largest there is"), "discs")
	case c.problem.Rules.Coloured:
		// Several stacks cannot be dealt as they are needed, so try each height.
		heights := []int{catalog.DefaultDiscs, 1, 2, 3, 5, 6, 7, 8, 9, 10}
		if said.Discs > 0 {
			heights = []int{max(said.Discs, r.LeastDiscs)}
		}
		for _, discs := range heights {
			r.Spec.Discs = &discs
			all = append(all, r.assuming(true, phrase.Plural("each stack has {n} disc", "each stack has {n} discs", discs), "discs"))
		}
		return all
	case said.Discs > 0 && said.Discs <= puzzle.MaxDiscs && (said.Exact || said.Discs >= r.LeastDiscs):
		stated := r.assuming(true, phrase.New("line {line} gives the number of discs as {discs}", said.Line, said.Discs), "discs")
		if stated.LeastDiscs = said.Discs; !said.Exact {
			return []reading{stated}
		}
		stated.Spec.Discs, r.LeastDiscs = &said.Discs, max(r.LeastDiscs, said.Discs+1)
		return []reading{stated, r.assuming(false, phrase.New("there are more discs than line {line} gives", said.Line), "discs")}
	}
	return []reading{r}
}

func (c *checker) withPegs(r reading, v mentions) (all []reading) {
	p, orders, arbitrary := c.problem, []order{c.names}, false
	if r.open {
		r.Spec.Pegs = new(cmp.Or(len(c.names), v.pegsUsed()))
		p, _ = catalog.Resolve(r.Spec) // any number of names up to the limit makes a puzzle
	}
	if c.names == nil {
		orders, arbitrary = v.orders(p.Start, p.Goal, r.open)
	}
	// Such names cannot say which peg is the goal.
	r.AnyGoal = r.AnyGoal || arbitrary && r.Spec.Puzzle+r.Spec.Arcs+r.Spec.From+r.Spec.To == ""
	for i, pegs := range orders {
		if r.pegs = pegs; r.open {
			r.Spec.From = v.startIn(pegs).Name(len(pegs))
		}
		if all = append(all, r); c.names == nil {
			all[i] = r.assuming(i == 0 || arbitrary, pegs.describe(v.names), "peg-names")
		}
	}
	return all
}
