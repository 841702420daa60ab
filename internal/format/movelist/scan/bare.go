package scan

import (
	"slices"
	"strings"
)

// withoutTitle drops the words before some bare values. It is nil if they make the line anything else.
func withoutTitle(ts tokens) tokens {
	if end := ts.index(colon); end > 0 && ts[0].is(word) {
		title, rest := ts[:end], ts[end+1:]
		if hint := title.index(opener); hint > 0 && ts[end-1].is(closer) {
			title = title[:hint]
		}
		// A title may introduce many moves, but before one it is a label: "Room: 2 14".
		introduces := slices.ContainsFunc(rest, isPair) || !title.has(to|arrow) && (rest.count(value) >= 6 || title.has(verb))
		if !introduces || title.has(tally|aside|discNoun) || keyOf(ts[0]) != 0 || slices.ContainsFunc(title, isDisc) {
			return nil
		}
		ts = rest
	}
	if lead := ts.index(verb); lead == 0 || lead == 1 && !ts[0].is(value) {
		if ts = ts[lead+1:]; slices.ContainsFunc(ts, isDisc) {
			return nil
		}
	}
	return ts
}

// bare reads a line of values and marks: "1 3", "A-C, A-B", "AC AB", "a->1->b".
func (c *conventions) bare(ts tokens, line Item) (items []Item) {
	ts = withoutTitle(ts)
	if last := len(ts) - 2; ts.match(last, arrow, word) && ts.count(arrow) == 1 && ts.count(value) > 1 {
		ts = ts[:last] // "A C => valid"
	}
	if ts.has(backArrow) || ts.has(arrow) && !ts.match(ts.index(arrow), arrow, value, arrow) {
		return nil
	}
	paired := line.Position == "" && ts.count(number) >= 5 || len(ts) == 1 && c.pairsFrom > 0 && line.Line >= c.pairsFrom
	paired = paired && !slices.ContainsFunc(ts, func(t token) bool { return !t.is(comma|stop) && !isDigitPair(t.raw) })
	// marks has, for each value, its kind and how it is set off from the one before.
	values, marks := make(tokens, 0, 8), make([]class, 0, 8)
	for i, t := range ts {
		switch {
		case isPair(t) && !(len(ts) == 2 && ts[1].is(number)), paired && t.is(number):
			values = append(values, token{class: name, text: strings.ToLower(t.raw[:1])}, token{class: name, text: strings.ToLower(t.raw[1:])})
			marks = append(marks, name|stop, name)
		case t.is(word), ts.at(i+1).is(colon) && keyOf(t) != 0:
			return nil
		case t.is(junk), ts.match(i, dash, number) && !t.glued && ts[i+1].glued:
			line.Kind = Broken
		case t.is(value) && t.glued:
			values, marks = append(values, t), append(marks, t.class|ts.at(i-1).class&^value|filler)
		case t.is(value):
			values, marks = append(values, t), append(marks, t.class|ts.at(i-1).class&^value)
		}
	}
	size := len(values)
	switch {
	case line.Kind == Broken && ts[0].is(value) && ts[len(ts)-1].raw != "%":
		return []Item{line}
	case line.Kind == Broken, size < 2:
		return nil
	case line.Position == "" || c.brief:
		size = period(marks)
	}
	for move := range slices.Chunk(values, size) {
		it := tuple(move, line)
		if size == 3 && len(marks) > size && marks[0]&marks[1]&number != 0 && marks[1] == marks[size] {
			it.Kind = Wordy // nothing shows that the numbers go in threes
		}
		items = append(items, it)
	}
	return items
}

// period is how many values make a move, on a line that may have several: the fewest
// with which the marks repeat.
func period(marks []class) int {
	n := len(marks)
	for size := 2; size <= 4 && 2*size <= n; size++ {
		// Four numbers in a row are a step, a disc and two pegs.
		row := n == 4 && marks[1] == marks[2] && marks[1]&number != 0
		if n%size == 0 && marks[0]&value == marks[size]&value && slices.Equal(marks[1:n-size], marks[1+size:]) && !row {
			return size
		}
	}
	return n
}

// isPair reports whether a word is two pegs run together, as in "AC".
func isPair(t token) bool {
	return t.is(word) && len(t.raw) == 2 && t.raw[0] < 0x80 && !isAnyOf(t.text, shortWords) &&
		(t.raw == strings.ToUpper(t.raw) || t.raw == t.text && t.text[0] <= 'f' && t.text[1] <= 'f')
}

func isDigitPair(text string) bool {
	return len(text) == 2 && IsNumber(text) && max(text[0], text[1]) <= '5'
}
