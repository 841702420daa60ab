package movelist

import (
	"slices"

	"hanoi/internal/format/movelist/scan"
)

// ends are an item's pegs, as far as they are plain without a template.
func ends(it *scan.Item) (from, to string) {
	if n := len(it.Values); !it.Worded() && n > 1 {
		return it.Values[n-2].Text, it.Values[n-1].Text
	}
	return it.Get(scan.From), it.Get(scan.To)
}

func sameMove(a, b *scan.Item) bool {
	agree := func(x, y string) bool { return x == y || x == "" || y == "" }
	from, to := ends(a)
	otherFrom, otherTo := ends(b)
	return to != "" && to == otherTo && agree(from, otherFrom) && agree(a.Get(scan.Disc), b.Get(scan.Disc))
}

// withoutEchoes keeps the fuller telling of each move that is told twice.
func (f frames) withoutEchoes(moves []*scan.Item) (kept []*scan.Item) {
	first := moves[0]
	for i, it := range moves {
		if i == 0 || !f.echoes(moves[i-1], it) || it.Frame == first.Frame && !first.Heading {
			kept, first = append(kept, it), it
		} else if last := len(kept) - 1; len(it.Values) >= len(kept[last].Values) {
			kept[last] = it
		}
	}
	return kept
}

// echoes reports whether b only tells a's move again: under a heading, in more detail, or as the text does with every move.
func (f frames) echoes(a, b *scan.Item) bool {
	reworded := a.Frame != b.Frame && (a.Line == b.Line || (f[a.Frame] > 1 || len(a.Values) < len(b.Values)) && f[b.Frame] > 1 && b.Order <= a.Order+1)
	return (reworded || a.Heading && !b.Heading) && sameMove(a, b)
}

// demoteStrays takes out of a list the sentences that only speak of a move: the middle of a plan, and
// those that are not written like the list and stand alone. [checker.play] brings back those that it needs.
func (f frames) demoteStrays(items []*scan.Item) {
	for i := 2; i < len(items); i++ {
		// A plan parks some discs, moves one and fetches them.
		park, it, fetch := items[i-2], items[i-1], items[i]
		isPlan := park.Is(scan.Remark) && fetch.Is(scan.Remark) && park.Get(scan.To) == fetch.Get(scan.From) && it.Get(scan.To) == fetch.Get(scan.To)
		// A recursion's trace has more such remarks than moves.
		if isPlan && f[park.Frame] <= f[it.Frame]+1 {
			it.Kind = scan.Remark
		}
	}
	moves := those(items, func(it *scan.Item) bool { return it.Is(scan.Move) })
	if !slices.ContainsFunc(moves, func(it *scan.Item) bool { return f[it.Frame] >= convincing }) {
		return
	}
	for i, it := range moves {
		before, after := moves[max(i-1, 0)], moves[min(i+1, len(moves)-1)]
		joins := func(other *scan.Item) bool {
			return other.Line == it.Line-1 || other.Line == it.Line+1 || other.Line == it.Line && f[other.Frame] >= convincing
		}
		alone, inProse := !joins(before) && !joins(after), it.Chatty && !(before.Chatty && after.Chatty)
		// A title or a total may be bare values too, but is written in another way.
		odd := (it == before || it == after) && before.Frame == after.Frame && before.Separator != after.Separator && it.Separator != moves[len(moves)/2].Separator
		if !it.Worded() && odd || it.Worded() && f[it.Frame] < convincing && (alone || inProse || it.Heading && !after.Heading) {
			it.Kind = scan.Wordy
		}
	}
}
