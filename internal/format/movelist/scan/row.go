package scan

import "hanoi/puzzle"

// Each of these rows shows one peg. Its name is tagged as a key, and its discs as such.
var (
	label = tag(name|peg, key)
	stack = tag(upTo(2*puzzle.MaxDiscs, (number|comma|dash).without(disc)), disc)
	// A word may go with the name, or say that the peg is empty.
	aWord = maybe(unknown | place)

	pegRows = []pattern{
		seq(edge, many(dash), aWord, label, aWord, maybe(colon|arrow), opener, stack, aWord, closer, many(not(value)), edge), // A: [3, 2]
		seq(edge, many(dash), aWord, label, aWord, (colon | glued).spelt(": = | =>"), stack, maybe(unknown), edge),           // Peg 1: 3 2

	}
	// These could be moves, unless the text has empty ones too.
	bracketRow = seq(edge, maybe(tag(number, key)), maybe(colon), opener.spelt("["), stack, closer, edge)     // [3, 2]
	barRow     = seq(edge, comma.spelt("|"), tag(many(number), disc), edge)                                   // | 3 2
	wordRow    = seq(edge, many(dash), tag(unknown, key), maybe(unknown), colon, opener, stack, closer, edge) // Links: [3, 2]
)

// pegRow reads a line that shows one peg.
func (s *Scanner) pegRow(ts tokens, line Item) bool {
	isRow := ts.at(0).text != "n" && ts.matches(pegRows...) || s.bracketRows && ts.matches(bracketRow, barRow) || s.wordRows && ts.matches(wordRow)
	if isRow {
		s.addStack(ts.at(ts.index(key)).text, ts.only(disc), line)
	}
	return isRow
}
