package scan

import (
	"slices"
	"strings"
)

// titleRules drop the words that introduce bare values.
var titleRules = []pattern{
	// A title may introduce many moves, but before one it is a label: "Room: 2 14".
	seq(edge, drop(word&^(tally|aside|cue)), drop(many(not(colon|tally|aside|disc|cue))), drop(colon), between(6, 6, not(edge))),
	seq(edge, drop(maybe(word)), drop(verb), drop(many(not(colon|value))), drop(colon)), // Enter move:
	seq(edge, drop(maybe(word)), drop(verb)),   // move A C
	seq(edge, drop(name), drop(colon), opener), // L = [a-c]
}

var (
	// Brackets may stand only around all the values.
	notBare       = []pattern{seq(word | role | arrow | backArrow), seq(place, colon), seq(colon, place), seq(name.spelt("n"), colon), seq(value, many(not(value)), opener), seq(closer, many(not(value)), value)}
	damagedValues = []pattern{seq(edge, maybe(opener), value, many(anything), junk), seq(value, dash.without(glued), number.with(glued))}
	course        = seq(edge, word, between(1, 4, number), edge) // CS 101
)

// bare reads a line of values and marks: "1 3", "A-C, A-B", "AC AB".
func (c *conventions) bare(ts tokens, line Item) (items []Item) {
	ts = c.withPairsSplit(slices.Clone(ts).rewritten(titleRules...), line)
	size := ts.count(value)
	switch {
	case ts.matches(notBare...):
		return nil
	case ts.matches(damagedValues...):
		return []Item{line.as(Broken)}
	case size < 2:
		return nil
	case line.Position == "" || c.brief:
		size = period(ts)
	}
	for move := range slices.Chunk(ts.places(value), size) {
		items = append(items, line.of(Move, ts[move[0]:move[size-1]+1]))
	}
	return items
}

// period is how many values make a move, on a line that may have several: the fewest
// with which their kinds, and the marks between them, repeat.
func period(ts tokens) int {
	var marks []class
	for _, i := range ts.places(value) {
		marks = append(marks, ts[i].class&(value|glued)|ts.at(i-1).class&(dash|comma|colon|stop))
	}
	n := len(marks)
	for size := 2; size <= 4 && 2*size <= n; size++ {
		// Numbers with nothing to group them go in twos, unless they are a step, a disc and two pegs.
		ungrouped := marks[1] == marks[size] && marks[1].is(number) && (n == 4 || size > 2 && marks[0].is(number))
		if n%size == 0 && marks[0]&value == marks[size]&value && slices.Equal(marks[1:n-size], marks[1+size:]) && !ungrouped {
			return size
		}
	}
	return n
}

// withPairsSplit takes "AC" for two pegs, and "13" too where the text is full of such numbers.
func (c *conventions) withPairsSplit(ts tokens, line Item) (split tokens) {
	const notPairs = " ok hi no so go is it in on to of or we us my by up do if as at an oh "
	isCourse := ts.matches(course)
	for _, t := range ts {
		digits := t.is(number) && c.pairsFrom > 0 && line.Line >= c.pairsFrom
		if digits && len(t.text) == 1 && strings.Contains(line.Text, "0"+t.text) {
			t.text = "0" + t.text
		}
		letters := t.is(capital) && t.is(word) || t.is(unknown) && strings.Trim(t.text, "abcdef") == ""
		if len(t.text) == 2 && t.text[0] < 0x80 && (digits || letters && !strings.Contains(notPairs, t.text) && !isCourse) {
			split = append(split, token{t.text[:1], name | free}, token{t.text[1:], name | free | glued})
		} else {
			split = append(split, t)
		}
	}
	return split
}
