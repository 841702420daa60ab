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

// Options tell [Check] what it would otherwise infer. The zero value infers
// everything and never searches.
type Options struct {
	// Spec is the puzzle that the list must solve; its method is ignored. What it
	// leaves out has its usual default, except that the list gives the discs.
	Spec *catalog.Spec
	// Record keeps the legal moves for [Verdict.Route], so memory grows with the list.
	Record bool
	// SearchLimit is the most positions that an exact search may visit. It also
	// scales the budget of the search that takes over past it.
	SearchLimit int
	// Pause is called between slices of long work that reads nothing, with the
	// share done. An error from it ends the check.
	Pause func(done float64) error

	// Columns is the order of a bare tuple, from "step", "disc", "from" and "to".
	Columns []string
	// PegNames are the list's names for the pegs, in order.
	PegNames []string
	// SmallestDisc is the list's number for the smallest disc. Discs count up
	// from 0 or 1, and down from anything larger.
	SmallestDisc *int
	// Block is which of a text's lists to check, from 1. With 0 it is the answer.
	Block int
}

// Validate reports what is wrong with the options, as [Check] would.
func (o Options) Validate() error {
	_, err := newChecker(o)
	return err
}

// A checker is the options in the form in which they are used.
type checker struct {
	Options
	// spec gives the discs unless the list may, and problem is the puzzle that it names.
	spec    catalog.Spec
	problem catalog.Problem
	// columns has a letter for each column, and names are the pegs' as items give them.
	columns string
	names   order
	// long: the text goes on past the items that are held. stopped is the error from a pause.
	long    bool
	stopped error
}

func newChecker(o Options) (c *checker, err error) {
	c = &checker{Options: o, spec: *cmp.Or(o.Spec, &catalog.Spec{})}
	c.spec.Method, c.spec.Seed, c.spec.Relax, c.spec.Split = "", nil, "", nil
	if c.problem, err = catalog.Resolve(c.spec); !allowsDiscs(c.spec, 2) || !allowsDiscs(c.spec, 3) {
		c.spec.Discs = new(c.problem.Start.Discs()) // the start or the goal gives them
	}
	for _, name := range o.PegNames {
		c.names = append(c.names, scan.PegName(name))
	}
	for _, name := range o.Columns {
		c.columns += cmp.Or(columnLetters[strings.ToLower(strings.TrimSpace(name))], "?")
	}
	distinct := slices.Compact(slices.Sorted(slices.Values(c.names)))
	switch n := len(c.names); {
	case c.columns != "" && !slices.Contains(sequences, strings.ReplaceAll(c.columns, "s", "")):
		err = phrase.Error("columns cannot be {value}: list step, disc, from and to in the order used, as in disc,from,to", puzzle.Quote(strings.Join(o.Columns, ",")))
	case o.SmallestDisc != nil && (*o.SmallestDisc < 0 || *o.SmallestDisc > puzzle.MaxDiscs):
		err = phrase.Error("smallest-disc must be from 0 to 10,000")
	case o.Block < 0:
		err = phrase.Error("block counts from 1")
	case n > 0 && (n < 3 || n > puzzle.MaxPegs || distinct[0] == "" || len(distinct) < n):
		err = phrase.Error("peg-names needs a different name for each of 3 to 1,000 pegs, as in 0,1,2")
	case err == nil && o.Spec != nil && n > 0 && n != c.problem.Rules.Pegs:
		err = phrase.Plural("peg-names has {names} name but the puzzle has {pegs}", "peg-names has {names} names but the puzzle has {pegs}", n, n, countPegs(c.problem.Rules.Pegs)).Err()
	}
	return c, err
}

var columnLetters = map[string]string{"step": "s", "disc": "d", "disk": "d", "from": "f", "to": "t"}

func allowsDiscs(spec catalog.Spec, discs int) bool {
	spec.Discs = &discs
	_, err := catalog.Resolve(spec)
	return err == nil
}

// pause reports whether to go on.
func (c *checker) pause(done float64) bool {
	if c.Pause != nil && c.stopped == nil {
		c.stopped = c.Pause(done)
	}
	return c.stopped == nil
}

// pace pauses at every so many turns of a loop over the items held, and reports whether to go on.
func (c *checker) pace(turn int) bool { return turn%1024 != 0 || c.pause(0) }
