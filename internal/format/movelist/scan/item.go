// Package scan cuts a text into items: sentences, tuples, rows and boards. It says
// what each looks like on its own, and knows nothing of the rules or of which items
// make a list. Pegs and discs keep the text's own names and numbers.
package scan

import (
	"cmp"
	"strings"

	"hanoi/puzzle"
	"hanoi/puzzle/phrase"
)

// A Kind is what an item looks like, or a set of kinds.
type Kind uint16

// The kinds. Those that make lists come first, the plainest before the others.
const (
	Move     Kind = 1 << iota // a move and little else: "A -> C", "(1, 0, 2)"
	Wordy                     // values among unknown words: a move if its frame repeats
	Board                     // a position
	Comment                   // a move after "//", as a program's output is quoted in its source
	Remark                    // "we cannot move disc 2 from A to C", "move 2 discs from A to B"
	Broken                    // "move disc 2 from A to"
	Abridged                  // "... and so on"
	Answer                    // announces the final answer
	Prose
)

// The letters of a shape: a value's role if a word, an arrow or a heading gives it, and else its kind.
const Disc, From, To, Numeric, Named = 'd', 'f', 't', '#', '@'

// Is reports whether it is one of some kinds.
func (k Kind) Is(kinds Kind) bool { return k&kinds != 0 }

// An Item is a line, or one of several moves on a line.
type Item struct {
	Kind
	// Heading: its line is set as one. Chatty: its line has several unknown words.
	Heading, Chatty bool
	// Order numbers the items of a text, and Text is the whole line.
	Line, Order int
	Text        string
	// Frame is the item's words, with # for each number and @ for each name. Shape has a letter for each value.
	Frame, Shape string
	Values       []Value
	Colour       string
	// Separator is the last word or mark that stands alone between two values.
	Separator string
	// Position is the line, if it could be a position's word. "AC" is a move too.
	Position string
	// Stacks are a board's numbers for each peg, as written.
	Stacks [][]int
	// Stated is the number of discs that the text has last given.
	Stated *Stated
	// step is the index of the value that a memo leaves out, or -1.
	step int
}

// A Value is a number or a name, in lower case.
type Value struct {
	Text string
	// IsDisc says that it is called a disc. As a place, that is the disc underneath.
	IsDisc bool
}

// Value is the value in a role, if there is one.
func (it *Item) Value(role byte) Value {
	for i := range len(it.Shape) {
		if it.Shape[i] == role {
			return it.Values[i]
		}
	}
	return Value{}
}

// Get is the text of the value in a role.
func (it *Item) Get(role byte) string { return it.Value(role).Text }

// Worded reports whether the roles that are given make a move.
func (it *Item) Worded() bool { return it.Get(To) != "" && (it.Get(From) != "" || it.Get(Disc) != "") }

func (it Item) isMove() bool { return it.Is(Move) }

func (it Item) as(kind Kind) Item {
	it.Kind = kind
	return it
}

// of fills in the item from its tokens.
func (it Item) of(kind Kind, ts tokens) Item {
	var shape []byte
	for i, t := range ts {
		if t.is(value) {
			it.Values, shape = append(it.Values, Value{t.text, t.is(disc)}), append(shape, shapeLetters[cmp.Or(t.role(), t.class&value)])
		} else if t.is(colour) {
			it.Colour = t.text
		} else if ts.at(i-1).is(value) && ts.at(i+1).is(value) {
			it.Separator = t.text
		}
	}
	it.Kind, it.Frame, it.Shape = kind, ts.frame(), string(shape)
	return it
}

var shapeLetters = map[class]byte{disc: Disc, origin: From, goal: To, number: Numeric, name: Named}

// Unreadable is the error for an item that cannot be read, and why.
func (it *Item) Unreadable(reason phrase.Phrase) error {
	return phrase.Error("line {line}: cannot read {text}: {reason}", it.Line, puzzle.Quote(strings.TrimSpace(it.Text)), reason)
}

// Number reads a text's leading digits. A value that is too large for any use stops at a hundred million.
func Number(text string) (n int) {
	for _, digit := range []byte(text[:leadingDigits(text)]) {
		n = min(10*n+int(digit-'0'), 1e8)
	}
	return n
}

// IsNumber reports whether a text is all digits.
func IsNumber(text string) bool { return text != "" && leadingDigits(text) == len(text) }

func leadingDigits(text string) (n int) {
	for n < len(text) && '0' <= text[n] && text[n] <= '9' {
		n++
	}
	return n
}
