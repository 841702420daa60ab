package scan

import (
	"slices"
	"strings"

	"hanoi/puzzle"
)

// A drawing gathers the stacks of a board, which may come a row to a peg.
type drawing struct {
	Item
	labels []string
}

func numbersIn(ts tokens) (numbers []int) {
	for _, t := range ts {
		if t.is(number) {
			numbers = append(numbers, Number(t.text))
		}
	}
	return numbers
}

func repeats(numbers []int) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(numbers)))) < len(numbers)
}

// addStack ends the board first if the stack must belong to the next.
func (s *Scanner) addStack(label string, ts tokens) {
	d := &s.drawing
	if label != "" && slices.Contains(d.labels, label) || len(d.Stacks) == puzzle.MaxPegs {
		s.endBoard()
	}
	if d.Stacks == nil {
		d.Item = s.line
	}
	d.Stacks, d.labels = append(d.Stacks, numbersIn(ts)), append(d.labels, label)
}

func (s *Scanner) endBoard() {
	d := s.drawing
	if s.drawing = (drawing{}); len(d.Stacks) < 3 {
		return
	}
	// Letters and numbers say which peg is which, in whatever order they come.
	if !slices.ContainsFunc(d.labels, func(label string) bool { return len(label) != 1 }) {
		written := slices.Clone(d.Stacks)
		for i, label := range slices.Sorted(slices.Values(d.labels)) {
			d.Stacks[i] = written[slices.Index(d.labels, label)]
		}
	}
	// Boards with nothing between them are taken to have three pegs.
	size := len(d.Stacks)
	if d.labels[0] == "" && size%3 == 0 && size > 3 && repeats(slices.Concat(d.Stacks[:6]...)) {
		size = 3
	}
	for stacks := range slices.Chunk(d.Stacks, size) {
		d.Kind, d.Stacks = Board, stacks
		if discs := slices.Concat(stacks...); s.stated.Discs == 0 && !repeats(discs) {
			s.stated = &Stated{Discs: len(discs), Line: d.Line}
		}
		s.queue = append(s.queue, d.Item)
	}
}

func isStack(ts tokens) bool { return !ts.has(^(number | comma | dash)) }

// pegRow reads a line that shows one peg: "A: [3, 2]", "Peg 1: 3 2", "| 3 2", "[3, 2]".
func (s *Scanner) pegRow(text string, ts tokens) bool {
	for ts.at(0).is(dash) {
		ts = ts[1:]
	}
	end := slices.IndexFunc(ts, func(t token) bool { return t.is(colon|opener) || t.raw == "|" || t.raw == "=>" && t.glued })
	if end < 0 || end > 3 || strings.Count(text, "|") > 1 {
		return false
	}
	head, stack := ts[:end], ts[end:]
	label := head.at(head.index(value))
	if !stack[0].is(opener) {
		stack = stack[1:]
	}
	if last := stack.index(closer); stack.at(0).is(opener) && last > 0 && !stack[last:].has(value) {
		stack = stack[1:last]
	}
	switch {
	case !isStack(stack), head.has(verb | discNoun | from | to | arrow | tally), head.count(value) > 1, head.count(unknown) > 1, label.text == "n", isDisc(label),
		label.text == "" && (end > 0 || ts[0].is(colon) || ts[0].is(opener) && !s.bracketRows),
		label.is(number) && label.called == 0 && !s.bracketRows,                            // "3: 1 2" is a move
		keyOf(label) != 0 && len(stack) == 1 && len(ts) < end+4 && s.drawing.Stacks == nil: // "source: 1" is a key
		return false
	}
	s.addStack(label.text, stack)
	return true
}

// boards takes whole boards out of a line, and returns the rest of it.
func (s *Scanner) boards(ts tokens) tokens {
	stacks := slices.DeleteFunc(innermost(ts), func(g group) bool { return !isStack(g.of(ts)) })
	// A move may stand before its board: "[1, 0, 2] -> [[3, 2], [], [1]]".
	if len(stacks) > 1 && ts[stacks[0].close:stacks[1].open].has(word|arrow|opener|colon) && len(stacks[0].of(ts)) > 2 && len(stacks)%3 == 1 {
		stacks = stacks[1:]
	}
	if len(stacks) < 3 {
		return ts
	}
	// Moves are tuples of one length, whose numbers repeat. Zeros may fill empty places.
	start, end := stacks[0].open, stacks[len(stacks)-1].close+1
	var numbers []int
	shortest, longest := len(ts), 0
	for _, g := range stacks[:min(len(stacks), puzzle.MaxPegs)] {
		stack := numbersIn(g.of(ts))
		numbers, shortest, longest = append(numbers, stack...), min(shortest, len(stack)), max(longest, len(stack))
	}
	if discs := slices.DeleteFunc(slices.Clone(numbers), func(n int) bool { return n == 0 }); 2*len(discs) < len(numbers) {
		numbers = discs
	}
	if len(numbers) == 0 || repeats(numbers) && (shortest > 1 || shortest == longest) {
		return ts
	}
	for i, g := range stacks {
		label := ""
		if ts.match(g.open-2, value, colon) && (i > 0 || ts.at(stacks[1].open-1).is(colon)) {
			label, start = ts[g.open-2].text, min(start, g.open-2)
		} else if ts.match(g.open-2, ^(to | arrow | name), name) {
			label, start = ts[g.open-1].text, min(start, g.open-1)
		}
		if i > 0 && ts[stacks[i-1].close+1:g.open].has(closer|arrow|stop) {
			s.endBoard()
		}
		s.addStack(label, g.of(ts))
	}
	s.endBoard()
	for ts.at(start-1).is(opener) && ts.at(end).is(closer) {
		start, end = start-1, end+1
	}
	if ts.at(start - 1).is(arrow) {
		start--
	}
	return slices.Delete(ts, start, end)
}

// isPositionOnly reports whether a position's word could not be a move too.
func (c *conventions) isPositionOnly(word string) bool {
	return len(word) > 2 && !strings.Contains(word, ",") && !slices.Contains(c.names, strings.ToLower(word))
}

// positionIn is the line if it could be a position: a word in one case, numbers
// with commas, or the coloured notation.
func positionIn(line string) string {
	only := func(set string) bool { return !strings.Contains(line, " ") && strings.TrimLeft(line, set) == "" }
	const small, capital = "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	if only(digits+",") && line[0] != ',' || (only(small) || only(capital)) && (len(line) <= 2 || vocabulary[strings.ToLower(line)] == 0) ||
		strings.Count(line, "/") >= 2 && only(digits+small+"/-") && strings.Contains(line, "1w") {
		return line
	}
	return ""
}
