package scan

import (
	"slices"
	"strings"
)

// A stack is the discs on a peg, with the peg's name if it has one, and its place among a line's tokens.
type stack struct {
	label      string
	discs      []int
	start, end int
}

func numbersIn(ts tokens) (numbers []int) {
	for _, t := range ts.only(number) {
		numbers = append(numbers, Number(t.text))
	}
	return numbers
}

// discsIn are the numbers in some stacks, in order. A single 0 is a disc, and several fill empty places.
func discsIn(stacks []stack) (discs []int, repeated bool) {
	for _, s := range stacks {
		discs = append(discs, s.discs...)
	}
	if slices.Sort(discs); len(discs) > 1 && discs[1] == 0 && discs[(len(discs)-1)/2] == 0 {
		discs = slices.DeleteFunc(discs, func(n int) bool { return n == 0 })
	}
	return discs, len(slices.Compact(slices.Clone(discs))) < len(discs)
}

// addBoards makes boards of some stacks: as many as there are largest discs, if that shares them out.
func (s *Scanner) addBoards(stacks []stack, line Item) {
	size := len(stacks)
	if discs, _ := discsIn(stacks); len(discs) > 0 {
		if boards := len(discs) - slices.Index(discs, slices.Max(discs)); size%boards == 0 && size >= 3*boards {
			size /= boards
		}
	}
	for ; size >= 3 && len(stacks) > 0; stacks = stacks[size:] {
		board, it := stacks[:size], line.as(Board)
		if len(board[0].label) == 1 { // letters and numbers say which peg is which, in whatever order they come
			slices.SortStableFunc(board, func(a, b stack) int { return strings.Compare(a.label, b.label) })
		}
		discs, repeated := discsIn(board)
		padded := !slices.Contains(discs, 0)
		for _, stack := range board {
			it.Stacks = append(it.Stacks, slices.DeleteFunc(stack.discs, func(n int) bool { return n == 0 && padded }))
		}
		if s.items = append(s.items, it); s.stated.Discs == 0 && !repeated {
			s.stated = &Stated{Discs: len(discs), Line: line.Line}
		}
	}
}

// stacksIn finds the brackets that hold only numbers.
func stacksIn(ts tokens) (stacks []stack) {
	for i, opened := 0, -1; i < len(ts); i++ {
		if ts[i].is(closer) && opened >= 0 {
			stacks = append(stacks, stack{"", numbersIn(ts[opened:i]), opened, i + 1})
		}
		if ts[i].is(opener) {
			opened = i
		} else if !ts[i].is(number | comma | dash) {
			opened = -1
		}
	}
	// A move may stand before its board: "[1, 0, 2] -> [[3, 2], [], [1]]".
	if len(stacks)%3 == 1 && len(stacks) > 1 && ts[stacks[0].end:stacks[1].start].has(word|arrow|opener|colon) {
		return stacks[1:]
	}
	return stacks
}

var withoutStack = seq(drop(opener), drop(many(number|comma)), drop(closer))

// boards takes whole boards out of a line, and returns the rest of it.
func (s *Scanner) boards(ts tokens, line Item) tokens {
	stacks := stacksIn(ts)
	if len(stacks) < 3 {
		return ts
	}
	// Moves have two values or more, all but a stray one, and their numbers repeat.
	short := slices.DeleteFunc(slices.Clone(stacks), func(s stack) bool { return len(s.discs) > 1 })
	discs, repeated := discsIn(stacks)
	if discs == nil || repeated && len(short) <= min(1, len(stacks)/5) {
		return ts
	}
	start, end := stacks[0].start, stacks[len(stacks)-1].end
	if ts[start:end].has(from | to) { // moves stand among them, and count
		return ts.rewritten(withoutStack)
	}
	// The second stack shows how far before each one its peg's name stands, if it has one.
	back := 1 + ts[stacks[1].start-1:stacks[1].start].count(colon)
	for i, stack := range stacks {
		if label := ts.at(stack.start - back); label.is(value) && ts.at(stacks[1].start-back).is(value) {
			stacks[i].label, start = label.text, min(start, stack.start-back)
		}
	}
	if stacks[0].label != "" && stacks[0].label == stacks[1].label { // T(1), T(2), T(3)
		return ts
	}
	for s.addBoards(stacks, line); ts.at(start - 1).is(opener | arrow); {
		start--
	}
	return slices.Replace(ts, start, end, token{class: comma})
}
