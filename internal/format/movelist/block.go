package movelist

import (
	"cmp"
	"slices"

	"hanoi/internal/format/movelist/scan"
)

// A block is one list in a text: items that are written in one way.
type block struct {
	*replay
	style style
	// others are the other items among the moves and just around them.
	moves, others []*scan.Item
	lines         Span
	// frames counts the frames in its part of the text.
	frames map[string]int
	// answer: the text announces it as its final answer. last: no list in its style follows.
	answer, last bool
}

// A style is a way of writing a list. Known words make one style, and in unknown
// words each frame is one. The zero style is that of prose.
type style struct {
	kind  scan.Kind
	frame string
}

func styleOf(it *scan.Item) style {
	switch {
	case it.Stacks != nil:
		return style{scan.Board, "stacks"}
	case it.Kind == scan.Board, (it.Kind == scan.Move || it.Kind == scan.Comment) && it.Worded():
		return style{kind: it.Kind}
	case it.Kind == scan.Move, it.Kind == scan.Wordy, it.Kind == scan.Comment:
		return style{it.Kind, it.Frame}
	case it.Kind == scan.Broken && len(it.Values) > 1 && !it.Worded(): // "Move disc 1 left"
		return style{scan.Wordy, it.Frame}
	}
	return style{}
}

// isList reports whether some items of one style could be a list at all.
func isList(items []*scan.Item, alone bool, o Options) bool {
	switch kind := styleOf(items[0]).kind; {
	case kind == scan.Prose, kind != scan.Move && len(items) < 2 && !alone:
		return false
	case kind == scan.Board: // and not "OK" after every move
		return items[0].Stacks != nil || slices.ContainsFunc(items, func(it *scan.Item) bool { return it.Position != items[0].Position })
	}
	return items[0].Position != "" || o.Columns != nil || templates(items, "") != nil
}

// mostBlocks also bounds the places at which a fresh start is tried.
const mostBlocks = 100

// findBlocks cuts a text at each announced answer, gathers the items of each style,
// and cuts those where the moves start afresh.
func findBlocks(items []*scan.Item, o Options) (blocks []*block) {
	for tries := mostBlocks; len(items) > 0 && o.pause(0); {
		part := items[:cmp.Or(1+slices.IndexFunc(items[1:], func(it *scan.Item) bool { return it.Kind == scan.Answer }), len(items))]
		frames, answer := map[string]int{}, part[0].Kind == scan.Answer
		for _, it := range part {
			frames[it.Frame]++
		}
		demoteStrays(part, frames)
		for _, moves := range groupBy(part, styleOf) {
			moves = withoutEchoes(moves, frames)
			for len(moves) > 0 && len(blocks) <= mostBlocks && o.pause(0) && isList(moves, len(part) == 1, o) {
				b := &block{style: styleOf(moves[0]), moves: moves[:restart(moves, o, &tries)], frames: frames, answer: answer}
				b.lines, b.last = Span{moves[0].Line, b.moves[len(b.moves)-1].Line}, len(b.moves) == len(moves)
				margin := 4 + (b.lines.Last-b.lines.First)/len(b.moves)
				b.others = those(part, func(it *scan.Item) bool { return b.lines.widened(margin).holds(it.Line) && styleOf(it) != b.style })
				blocks, moves = append(blocks, b), moves[len(b.moves):]
				answer = answer && (len(b.moves) < convincing || b.style.kind != scan.Move)
			}
		}
		items = items[len(part):]
	}
	slices.SortStableFunc(blocks, func(a, b *block) int { return a.lines.First - b.lines.First })
	return blocks
}

func those(items []*scan.Item, keep func(*scan.Item) bool) (kept []*scan.Item) {
	for _, it := range items {
		if keep(it) {
			kept = append(kept, it)
		}
	}
	return kept
}

// merged is two sets of items, in the text's order.
func merged(a, b []*scan.Item) []*scan.Item {
	return slices.SortedFunc(slices.Values(slices.Concat(a, b)), func(x, y *scan.Item) int { return x.Order - y.Order })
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
