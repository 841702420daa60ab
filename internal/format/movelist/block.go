package movelist

import (
	"cmp"
	"slices"

	"hanoi/internal/format/movelist/scan"
)

// A block is one list in a text: items that are written in one way.
type block struct {
	style style
	// others are the other items among the moves and just around them.
	moves, others []*scan.Item
	lines         Span
	// frames counts the frames in its part of the text.
	frames map[string]int
	// answer: the text announces it as its final answer.
	answer bool
	outcome
}

// A style is a way of writing a list. Known words make one style, and in unknown
// words each frame is one. The zero style is that of prose.
type style struct {
	kind  scan.Kind
	frame string
}

func styleOf(it *scan.Item) style {
	switch n := len(it.Values); {
	case it.Kind == scan.Board && it.Stacks != nil:
		return style{scan.Board, "stacks"}
	case it.Kind == scan.Board, (it.Kind == scan.Move || it.Kind == scan.Comment) && it.Worded():
		return style{kind: it.Kind}
	case it.Kind == scan.Move, it.Kind == scan.Wordy, it.Kind == scan.Comment:
		return style{it.Kind, it.Frame}
	case it.Kind == scan.Broken && n > 1 && !it.Worded(): // "Move disc 1 left"
		return style{scan.Wordy, it.Frame}
	}
	return style{}
}

// isList reports whether some items of one style could be a list at all.
func isList(items []*scan.Item, alone bool, o Options) bool {
	kind := styleOf(items[0]).kind
	if kind == scan.Prose || kind != scan.Move && len(items) < 2 && !alone {
		return false
	}
	if kind == scan.Board && len(items) >= convincing && items[0].Stacks == nil {
		return len(commonest(items, func(it *scan.Item) string { return it.Position })) < len(items) // not "OK" after every move
	}
	return kind == scan.Board || items[0].Position != "" || o.Columns != nil || fit(commonest(items, shapeOf), "") != nil
}

// mostBlocks also bounds the places at which a fresh start is tried.
const mostBlocks = 100

// findBlocks cuts a text at each announced answer, gathers the items of each style,
// and cuts those where the moves start afresh.
func findBlocks(items []*scan.Item, o Options) (blocks []*block) {
	for tries := mostBlocks; len(items) > 0; {
		part := items[:cmp.Or(1+slices.IndexFunc(items[1:], func(it *scan.Item) bool { return it.Kind == scan.Answer }), len(items))]
		frames, answer := map[string]int{}, part[0].Kind == scan.Answer
		for _, it := range part {
			frames[it.Frame]++
		}
		o.pause(0)
		demoteStrays(part, frames, o)
		for _, moves := range groupBy(part, styleOf) {
			style := styleOf(moves[0])
			if !o.pause(0) || !isList(moves, len(part) == 1, o) {
				continue
			}
			for moves = withoutEchoes(moves, frames); len(moves) > 0 && len(blocks) <= mostBlocks; {
				b := &block{style: style, moves: moves[:restart(moves, o, &tries)], frames: frames, answer: answer}
				b.lines = Span{moves[0].Line, b.moves[len(b.moves)-1].Line}
				margin := 4 + (b.lines.Last-b.lines.First)/len(b.moves)
				near := part[upTo(part, b.lines.First-margin):upTo(part, b.lines.Last+margin)]
				b.others = those(near, func(it *scan.Item) bool { return styleOf(it) != style })
				blocks, moves = append(blocks, b), moves[len(b.moves):]
				answer = answer && (len(b.moves) < convincing || style.kind != scan.Move)
			}
		}
		items = items[len(part):]
	}
	slices.SortStableFunc(blocks, func(a, b *block) int { return a.lines.First - b.lines.First })
	return blocks
}

// demoteStrays takes out of a list the sentences that are not written like it and that
// stand alone, as headings or in prose. [block.read] brings back those that it needs.
func demoteStrays(items []*scan.Item, frames map[string]int, o Options) {
	for i := 2; i < len(items); i++ {
		// A plan parks some discs, moves one and fetches them.
		park, it, fetch := items[i-2], items[i-1], items[i]
		if park.Kind == scan.Remark && fetch.Kind == scan.Remark && it.Worded() && gistOf(park).to == gistOf(fetch).from && gistOf(it).to == gistOf(fetch).to {
			it.Kind = scan.Remark
		}
	}
	moves := those(items, func(it *scan.Item) bool { return it.Kind == scan.Move })
	usual := commonest(moves, func(it *scan.Item) string { return it.Frame })
	for i := 0; i < len(moves) && len(usual) >= convincing && o.pace(i); i++ {
		it := moves[i]
		joined := slices.ContainsFunc(moves[upTo(moves, it.Line-2):upTo(moves, it.Line+1)], func(other *scan.Item) bool {
			return other.Line != it.Line || frames[other.Frame] >= convincing
		})
		restates := i+1 < len(moves) && moves[i+1].Line > it.Line && moves[i+1].Frame != it.Frame && sameMove(it, moves[i+1])
		odd := frames[it.Frame] < convincing && (!joined || it.Heading || restates) || it.Chatty && !usual[0].Chatty && it.Frame != usual[0].Frame
		if odd && it.Worded() {
			it.Kind = scan.Wordy
		}
	}
}

// withoutEchoes keeps the fuller telling of each move that is told twice.
func withoutEchoes(moves []*scan.Item, frames map[string]int) (kept []*scan.Item) {
	for i, it := range moves {
		if i == 0 || !echoes(moves[i-1], it, frames) {
			kept = append(kept, it)
		} else if last := len(kept) - 1; len(it.Values) >= len(kept[last].Values) {
			kept[last] = it
		}
	}
	return kept
}

// echoes reports whether b only tells a's move again: under a heading, or as the text does with every move.
func echoes(a, b *scan.Item, frames map[string]int) bool {
	heads := a.Heading && !b.Heading || a.Line == b.Line && a.Get(scan.From) == "" && b.Get(scan.From) != ""
	return (heads || a.Frame != b.Frame && frames[a.Frame] > 1 && frames[b.Frame] > 1 && b.Order <= a.Order+1) && sameMove(a, b)
}
