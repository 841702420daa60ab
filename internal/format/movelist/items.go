package movelist

import (
	"slices"
	"sort"
	"strings"

	"hanoi/internal/format/movelist/scan"
)

// A gist is an item's move, as far as that is plain without a template.
type gist struct{ disc, from, to string }

func gistOf(it *scan.Item) gist {
	if n := len(it.Values); !it.Worded() && n > 1 {
		return gist{it.Get(scan.Disc), it.Values[n-2].Text, it.Values[n-1].Text}
	}
	return gist{it.Get(scan.Disc), it.Get(scan.From), it.Get(scan.To)}
}

func sameMove(a, b *scan.Item) bool {
	x, y := gistOf(a), gistOf(b)
	agree := func(x, y string) bool { return x == y || x == "" || y == "" }
	return x.to != "" && x.to == y.to && agree(x.disc, y.disc) && agree(x.from, y.from) && (x.disc != "" && y.disc != "" || x.from != "" && y.from != "")
}

// resembles reports whether a frame is most of another, or that one slightly changed.
// A word that has lost letters still counts as itself.
func resembles(frame, whole string) bool {
	missing := strings.Fields(whole)
	size, extra := len(missing), 0
	for word := range strings.FieldsSeq(frame) {
		i := slices.Index(missing, word)
		if i < 0 {
			i = slices.IndexFunc(missing, func(other string) bool { return strings.Contains(other, word) })
		}
		if i >= 0 {
			missing = slices.Delete(missing, i, i+1)
		} else {
			extra++
		}
	}
	shared, onlyValues := size-len(missing), strings.Trim(frame, "#@ ") == ""
	if extra == 0 {
		return shared > 0 && 2*shared >= size
	}
	return extra <= 2 && len(missing) <= 2 && (shared > extra+1 || shared > extra && onlyValues)
}

func those(items []*scan.Item, keep func(*scan.Item) bool) []*scan.Item {
	return slices.DeleteFunc(slices.Clone(items), func(it *scan.Item) bool { return !keep(it) })
}

// merged is two sets of items, in the text's order.
func merged(a, b []*scan.Item) []*scan.Item {
	all := slices.Concat(a, b)
	slices.SortFunc(all, func(x, y *scan.Item) int { return x.Order - y.Order })
	return all
}

// upTo is how many items are on or above a line.
func upTo(items []*scan.Item, line int) int {
	return sort.Search(len(items), func(i int) bool { return items[i].Line > line })
}

// groupBy gathers the items that have the same key, in order of appearance.
func groupBy[K comparable](items []*scan.Item, key func(*scan.Item) K) (groups [][]*scan.Item) {
	places := map[K]int{}
	for _, it := range items {
		i, known := places[key(it)]
		if !known {
			i, places[key(it)], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], it)
	}
	return groups
}

// commonest is the largest group of items with the same key.
func commonest(items []*scan.Item, key func(*scan.Item) string) []*scan.Item {
	return slices.MaxFunc(append(groupBy(items, key), nil), func(a, b []*scan.Item) int { return len(a) - len(b) })
}
