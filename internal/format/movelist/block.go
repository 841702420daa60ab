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
	frames        frames
	// answer: the text announces it as its final answer. last: no list in its style follows.
	answer, last bool
}

// frames counts how often each frame comes in a part of the text.
type frames map[string]int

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
	case it.Is(scan.Board), it.Is(scan.Move|scan.Comment) && it.Worded():
		return style{kind: it.Kind}
	case it.Is(scan.Move | scan.Wordy | scan.Comment):
		return style{it.Kind, it.Frame}
	case it.Is(scan.Broken) && len(it.Values) > 1 && !it.Worded(): // "Move disc 1 left"
		return style{scan.Wordy, it.Frame}
	}
	return style{}
}

// isList reports whether some items of one style could be a list at all.
func (c *checker) isList(items []*scan.Item, alone bool) bool {
	switch kind := styleOf(items[0]).kind; {
	case kind == 0, kind != scan.Move && len(items) < 2 && !alone:
		return false
	case kind == scan.Board: // and not "OK" after every move
		return items[0].Stacks != nil || slices.ContainsFunc(items, func(it *scan.Item) bool { return it.Position != items[0].Position })
	}
	return items[0].Position != "" || c.columns != "" || templates(items, "") != nil
}

// mostBlocks also bounds the places at which a fresh start is tried.
const mostBlocks = 100

// findBlocks cuts a text at each announced answer, gathers the items of each style,
// cuts those where the moves start afresh, and plays each list.
func (c *checker) findBlocks(items []*scan.Item) (blocks []*block) {
	for tries := mostBlocks; len(items) > 0 && c.pause(0); {
		part := items[:cmp.Or(1+slices.IndexFunc(items[1:], func(it *scan.Item) bool { return it.Is(scan.Answer) }), len(items))]
		frames, answer := frames{}, part[0].Is(scan.Answer)
		for _, it := range part {
			frames[it.Frame]++
		}
		frames.demoteStrays(part)
		c.pause(0)
		for _, moves := range groupBy(part, styleOf) {
			c.pause(0)
			moves = frames.withoutEchoes(moves)
			for len(moves) > 0 && len(blocks) <= mostBlocks && c.pause(0) && c.isList(moves, len(part) == 1) {
				n := c.restart(moves, &tries)
				b := &block{style: styleOf(moves[0]), moves: moves[:n], frames: frames, answer: answer, last: n == len(moves)}
				c.play(b, part)
				blocks, moves = append(blocks, b), moves[n:]
				answer = answer && (n < convincing || b.style.kind != scan.Move)
			}
		}
		items = items[len(part):]
	}
	slices.SortStableFunc(blocks, func(a, b *block) int { return a.lines.First - b.lines.First })
	return blocks
}

func those[T any](all []T, keep func(T) bool) (kept []T) {
	for _, one := range all {
		if keep(one) {
			kept = append(kept, one)
		}
	}
	return kept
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
