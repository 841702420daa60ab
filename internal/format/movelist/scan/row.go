package scan

import (
	"slices"

	"hanoi/puzzle"
)

// Each of these rows shows one peg. Its name is tagged as a key, and its discs as such.
var (
	label = tag(name|peg, key)
	discs = tag(upTo(2*puzzle.MaxDiscs, (number|comma).without(disc)), disc)
	// Without brackets, dashes may draw the peg.
	looseDiscs = tag(upTo(2*puzzle.MaxDiscs, (number|comma|dash).without(disc)), disc)
	// A word or a dash may go with the name, or say that the peg is empty.
	aWord = maybe(unknown | place | dash)

	pegRows = []pattern{
		seq(edge, many(dash), aWord, label, aWord, maybe(colon|arrow), opener, discs, aWord, closer, many(not(value)), edge), // A: [3, 2]
		seq(edge, many(dash), aWord, label, aWord, (colon | glued).spelt(": = | =>"), looseDiscs, maybe(unknown), edge),      // Peg 1: 3 2
	}
	// These could be moves, unless the text has empty ones too.
	bracketRow = seq(edge, many(dash), maybe(tag(number, key)), maybe(colon), opener.spelt("["), discs, closer, edge)                  // [3, 2]
	wordRow    = seq(edge, many(dash), maybe(unknown), tag(number|unknown, key), upTo(2, unknown), colon, opener, discs, closer, edge) // Links: [3, 2]
	barRow     = seq(edge, comma.spelt("|"), tag(many(number), disc), edge)                                                            // | 3 2
)

// pegRow reads a line that shows one peg. A peg that comes again starts the next board.
func (s *Scanner) pegRow(ts tokens, line Item) bool {
	isRow := ts.at(0).text != "n" && ts.matches(pegRows...) || s.bareRows && ts.matches(bracketRow, barRow) || s.wordRows && ts.matches(wordRow)
	if !isRow {
		return false
	}
	row := stack{label: ts.at(ts.index(key)).text, discs: numbersIn(ts.only(disc))}
	if len(s.rows) == puzzle.MaxPegs || row.label != "" && slices.ContainsFunc(s.rows, func(other stack) bool { return other.label == row.label }) {
		s.endBoard()
	}
	if s.rows = append(s.rows, row); len(s.rows) == 1 {
		s.firstRow = line
	}
	return true
}

func (s *Scanner) endBoard() {
	s.addBoards(s.rows, s.firstRow)
	s.rows = nil
}
