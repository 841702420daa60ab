package movelist

import (
	"slices"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle"
)

// mentions are the pegs and discs that some moves name, in order of appearance.
type mentions struct {
	names []string
	discs []int
	// start and end name the pegs that the moves begin and end on, if they say.
	start, end string
	moves      int
}

func (c *checker) findMentions(items []*scan.Item, t template) (v mentions) {
	// reached are the pegs that a disc's first move goes to, so not the start.
	reached, moved := map[string]bool{}, map[string]bool{}
	for i, it := range items {
		m := *it
		if !c.pace(i) || !t.apply(&m) {
			break
		}
		disc := m.Get(scan.Disc)
		v.add(scan.Value{Text: disc, IsDisc: disc != ""})
		if v.moves++; t.turns {
			continue
		} else if from := v.add(m.Value(scan.From)); v.moves == 1 {
			v.start = from
		}
		if to := v.add(m.Value(scan.To)); to != "" {
			if v.end = to; !moved[disc] {
				reached[to], moved[disc] = true, true
			}
		}
	}
	if others := those(v.names, func(name string) bool { return !reached[name] }); v.start == "" && others != nil {
		v.start = slices.Min(others)
	}
	return v
}

// add notes a disc or a peg, and gives the peg's name. All names must be of the first one's kind.
func (v *mentions) add(value scan.Value) (name string) {
	if !value.IsDisc {
		name = value.Text
	} else if n := scan.Number(value.Text); n <= puzzle.MaxDiscs && !slices.Contains(v.discs, n) {
		v.discs = append(v.discs, n)
	}
	if name != "" && !slices.Contains(v.names, name) && len(v.names) < puzzle.MaxPegs && (v.names == nil || namingOf(name) == namingOf(v.names[0])) {
		v.names = append(v.names, name)
	}
	return name
}

// startIn is the start's peg or, if the moves never name it, the first unnamed one.
func (v mentions) startIn(pegs order) puzzle.Peg {
	return puzzle.Peg(max(0, slices.IndexFunc(pegs, func(name string) bool { return name == v.start || v.start == "" && !slices.Contains(v.names, name) })))
}
