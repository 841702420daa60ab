package scan

import "slices"

// A group is a pair of brackets that holds no others.
type group struct{ open, close int }

func (g group) of(ts tokens) tokens { return ts[g.open+1 : g.close] }

func innermost(ts tokens) (groups []group) {
	opened := -1
	for i := range ts {
		if ts[i].is(opener) {
			opened = i
		} else if ts[i].is(closer) && opened >= 0 {
			groups, opened = append(groups, group{opened, i}), -1
		}
	}
	return groups
}

func isTuple(ts tokens) bool {
	return ts.count(value) > 1 && !slices.ContainsFunc(ts, func(t token) bool { return !t.is(value|comma|stop) || t.raw == "/" })
}

func tuple(ts tokens, line Item) Item {
	line.Kind, line.Values, line.Frame = Move, make([]Value, 0, 4), ts.frame()
	for _, t := range ts {
		if t.is(value) {
			line.Values = append(line.Values, Value{Text: t.text})
		}
	}
	return line
}

// bracketed reads the tuples in brackets: "moves = [(1, 'A', 'C'), ...]", "move(a, c)".
func bracketed(ts tokens, line Item) (items []Item) {
	groups := innermost(ts)
	first := slices.IndexFunc(groups, func(g group) bool { return isTuple(g.of(ts)) })
	if first < 0 {
		return nil
	}
	lead, rest, few := ts[:groups[first].open], ts[groups[len(groups)-1].close:], len(groups)-first < 3
	if few && (lead.has(from|to|arrow|discNoun|several|aside) || rest.has(from|to|arrow) && rest.count(value) > 1) {
		return nil // a sentence with a remark in brackets
	}
	for _, g := range groups {
		inside, call := g.of(ts), ts.at(g.open-1)
		switch it := tuple(inside, line); {
		case isTuple(inside) && call.is(unknown) && (few || ts[g.open].glued):
			it.Frame = call.text + " " + it.Frame
			items = append(items, it.as(Wordy))
		case isTuple(inside):
			items = append(items, it)
		case len(inside) > 0 && !inside.has(word&^unknown|arrow) && (g.open >= len(lead) && !call.is(value) || call.is(opener)):
			items = append(items, line.as(Broken))
		}
	}
	if rest.has(opener) && rest.has(value) && !rest.has(colon) {
		items = append(items, line.as(Broken)) // it is cut off
	}
	return items
}
