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

	// assumed is what the reading takes for granted; unusual is the part of that
	// which goes against the usual way of writing lists.
	assumed, unusual []Assumption
	// err is why the list cannot be read this way.
	err error
}

// A numbering is the number that a list gives the smallest disc, and whether the
// larger ones count up (1) or down (-1) from it.
type numbering struct{ smallest, step int }

func (n numbering) size(named int) int { return 1 + n.step*(named-n.smallest) }

// assuming adds an assumption, unless it goes without saying.
func (r reading) assuming(usual bool, what phrase.Phrase, flags ...string) reading {
	if what.IsZero() {
		return r
	}
	if r.assumed = append(slices.Clip(r.assumed), assume(what, flags...)); !usual {
		r.unusual = append(slices.Clip(r.unusual), assume(what, flags...))
	}
	return r
}

// readings lists every plausible reading of some items, the most usual first.
func readings(items []*scan.Item, o Options) (all []reading) {
	base := reading{open: o.Spec == nil, Puzzle: grade.Puzzle{Spec: o.spec(), AnyGoal: o.Spec == nil}}
	p, _ := catalog.Resolve(base.Spec) // the options are valid
	given, _ := parseColumns(o.Columns)
	for i, t := range templates(items, given) {
		r, v := base, findMentions(items, t)
		if r.template = t; o.pause(0) && given == "" {
			r = r.assuming(i == 0, t.assumed(i == 0), "columns")
		}
		for _, r := range r.withNumbering(v, o, p) {
			for _, r := range r.withDiscs(*items[min(1, len(items)-1)].Stated, p) {
				all = append(all, r.withPegs(v, o, p)...)
			}
		}
	}
	if moves := slices.ContainsFunc(items, func(it *scan.Item) bool { return it.Position == "" && it.Stacks == nil }); moves && all == nil {
		return []reading{{err: errColumns(items[0])}}
	} else if moves || given != "" && all != nil {
		return all
	}
	// Lines such as "AC" and "1,1,1" could be moves or positions.
	switch r, showsStart := base.asBoards(items); {
	case all == nil, showsStart:
		return append([]reading{r}, all...)
	case r.err == nil && r.open:
		return append(all, r.assuming(false, phrase.New("the lines are positions"), "from"))
	}
	return all
}

func (r reading) withNumbering(v mentions, o Options, p catalog.Problem) (all []reading) {
	_, startsAsTower := p.Start.TowerPeg()
	for i, n := range v.numberings(o.SmallestDisc, startsAsTower) {
		r := r
		if r.numbering = n; len(v.discs) > 0 {
			r.LeastDiscs = max(n.size(slices.Min(v.discs)), n.size(slices.Max(v.discs)), -n.step*n.smallest)
		}
		if n != (numbering{1, 1}) && o.SmallestDisc == nil {
			r = r.assuming(i == 0, phrase.New("the smallest disc is number {number}", n.smallest), "smallest-disc")
		}
		all = append(all, r)
	}
	return all
}

func (r reading) withDiscs(said scan.Stated, p catalog.Problem) (all []reading) {
	switch {
	case !leavesDiscsOpen(r.Spec):
		r.Spec.Discs, r.LeastDiscs = new(p.Start.Discs()), p.Start.Discs()
	case said.Discs > 0 && said.Discs <= puzzle.MaxDiscs && (said.Exact || said.Discs >= r.LeastDiscs):
		stated := r.assuming(true, phrase.New("line {line} gives the number of discs as {discs}", said.Line, said.Discs), "discs")
		if stated.LeastDiscs = said.Discs; said.Exact || p.Rules.Coloured {
			stated.Spec.Discs = &said.Discs
		}
		if r.LeastDiscs = max(r.LeastDiscs, said.Discs+1); stated.Spec.Discs == nil || p.Rules.Coloured {
			return []reading{stated}
		}
		return []reading{stated, r.assuming(false, phrase.New("there are more discs than line {line} gives", said.Line), "discs")}
	case p.Rules.Coloured && r.LeastDiscs > 0:
		r.Spec.Discs = new(r.LeastDiscs)
		r = r.assuming(true, phrase.New("the largest disc named is the largest there is"), "discs")
	case p.Rules.Coloured:
		// Several stacks cannot be dealt as they are needed, so try each height.
		for _, discs := range []int{catalog.DefaultDiscs, 1, 2, 3, 5, 6, 7, 8, 9, 10} {
			r.Spec.Discs = &discs
			all = append(all, r.assuming(true, phrase.Plural("each stack has {n} disc", "each stack has {n} discs", discs), "discs"))
		}
		return all
	}
	return []reading{r}
}

// leavesDiscsOpen reports whether a puzzle, with its start and goal, could be of any size.
func leavesDiscsOpen(spec catalog.Spec) bool {
	fits := func(spec catalog.Spec, discs int) bool {
		spec.Discs = &discs
		_, err := catalog.Resolve(spec)
		return err == nil
	}
	return spec.Discs == nil && fits(spec, 2) && fits(spec, 3)
}

func (r reading) withPegs(v mentions, o Options, p catalog.Problem) (all []reading) {
	orders, arbitrary := []order{o.pegNames()}, false
	if r.open {
		r.Spec.Pegs = new(cmp.Or(len(o.PegNames), v.pegsUsed()))
		p, _ = catalog.Resolve(r.Spec) // any number of names up to the limit makes a puzzle
	}
	if len(o.PegNames) == 0 {
		orders, arbitrary = v.orders(p.Start, p.Goal, r.open)
	}
	// Such names cannot say which peg is the goal.
	r.AnyGoal = r.AnyGoal || arbitrary && r.Spec.Puzzle+r.Spec.Arcs+r.Spec.From+r.Spec.To == ""
	for i, pegs := range orders {
		r := r
		if r.pegs = pegs; r.open {
			r.Spec.From = v.startIn(pegs).Name(len(pegs))
		}
		if len(o.PegNames) == 0 {
			r = r.assuming(i == 0 || arbitrary, pegs.describe(v.names), "peg-names")
		}
		all = append(all, r)
	}
	return all
}
