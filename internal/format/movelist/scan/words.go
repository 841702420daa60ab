package scan

import (
	"slices"
	"strings"
)

var cue = from | to | onto | arrow

// anyWord makes a peg's name of a word, and plainValue is a letter or a number.
var anyWord, plainValue = become(unknown|colour, name|free), value.without(place)

// wordRules settle the words whose class depends on their neighbours. Each has an example of what it matches.
var wordRules = []pattern{
	// Spellings.
	seq(verb|discNoun|pegNoun, drop(dash.with(glued)), glued),                               // move-disk, rod-a
	seq(number, drop(glued.spelt("st nd rd th"))),                                           // 1st
	seq(number, drop(stop.spelt(".")), unknown.without(capital)),                            // 1. diski, which is Turkish for 1st
	seq(filler.spelt("no nr"), drop(stop.spelt("."))),                                       // no. 1
	seq(become(name.spelt("d"), discNoun), number.with(glued)),                              // d1
	seq(become(name.spelt("p r t"), pegNoun), number.with(glued)),                           // T1
	seq(opener|comma|arrow|colon, drop(colon), glued),                                       // [:a, :c]
	seq(value, become(arrow.spelt("=>"), colon), opener),                                    // "A" => [1]
	seq(edge, unknown|number, become(arrow.with(glued), colon), not(glued)),                 // hanoi> A C
	seq(edge, unknown, drop(opener.with(glued)), drop(number), drop(closer), colon),         // Out[1]=
	seq(stop.with(glued), unknown.with(glued), colon.with(glued), drop(number.with(glued))), // hanoi.js:6

	seq(discNoun|pegNoun|stepNoun|from|to, drop(opener), value, drop(closer)),               // disk (1)
	seq(drop(opener), value, drop(closer), arrow, drop(opener), maybe(value), drop(closer)), // [A] -> [C]

	// Words that are numbers.
	seq(become(numberWord, number|free), discNoun|pegNoun|to|several),          // the second rod
	seq(cue|discNoun|pegNoun, become(numberWord.without(filler), number|free)), // peg two
	seq(cue|discNoun|pegNoun, become(numberWord, number|free), cue|stop),       // peg one

	// Letters that are words.
	seq(value, become(small.spelt("a"), to), name.without(small)),                              // A a C, origen a destino
	seq(from, many(filler|pegNoun), value, become(small.spelt("a"), to), value|pegNoun|filler), // de 1 a 3
	seq(not(cue|pegNoun), drop(small.spelt("a o")), maybe(filler), discNoun),                   // a disc
	seq(cue, drop(small.spelt("a o")), unknown|pegNoun, value, not(name)),                      // para o pino B
	seq(not(cue|pegNoun), drop(capital.spelt("i")), verb|doubt|unknown),                        // I move

	// Words that say nothing, or something else.
	seq(become(Target.spelt("goal"), aside), (filler | colon).spelt("is :")),              // the goal is
	seq(stop|opener, become(word.spelt("moves steps"), several), number, to|dash, number), // moves 5 to 13
	seq(number, drop(filler.spelt("of")), drop(number), colon|stop|comma|closer),          // move 1 of 7
	seq(become(name.spelt("n"), several), dash, drop(number.spelt("1"))),                  // n-1, in any language
	seq(discNoun, become(filler.spelt("of"), from), value|pegNoun),                        // the top disc of 1
	seq(drop(filler)), // the
	seq(become(aside.spelt("return"), verb), discNoun), // return disk 1

	seq(discNoun|from|to, drop(comma), value, comma|closer),                            // ('from', 'A', 'to', 'C')
	seq(cue|pegNoun, drop(from.spelt("de"))),                                           // torre de origen
	seq(not(cue|value), become(pegNoun.spelt("tower stack pile"), several), from|verb), // move the tower from A
	seq(not(cue|value|colon), drop(Spare|Source|Target), discNoun),                     // the middle disc
	seq(to, value, drop(to), drop(place)),                                              // to C to finish
	seq(cue, drop(place), pegNoun, plainValue),                                         // from source peg 1
	seq(cue, drop(place), name.without(place)),                                         // from source A
	seq(from, drop(place), number, to, drop(place), number),                            // from source 1 to target 3

	// Nouns join their values.
	seq(drop(stepNoun), drop(colon), drop(number), not(arrow|to)),      // step: 3
	seq(drop(stepNoun), drop(number), drop(maybe(arrow))),              // step 3
	seq(drop(discNoun), drop(colon), tag(number, disc), not(arrow|to)), // disk: 1
	seq(drop(discNoun), tag(number, disc)),                             // disk 1
	seq(pegNoun, tag(value, peg|free)),                                 // peg 1
	seq(drop(pegNoun)),                                                 // the left peg
	seq(peg, colon, become(place, aside), stop|comma),                  // Peg 0: source
	seq(become(Source, from|key), maybe(colon), plainValue, drop(maybe(arrow)), become(Target, to|key), maybe(colon), (value | edge).without(place)), // source 1 target 3

	// Arrows that give no direction.
	seq(value, become(arrow, dash), value, become(arrow, dash), value|edge),                        // a->1->b
	seq(number, become(dash, comma), number.with(glued), become(arrow.with(glued), comma), number), // 1 -2-> 3
	seq(edge, number, become(arrow, colon), value, to),                                             // 1 => A to C

	// Places where any word names a peg.
	seq(from, anyWord, to|arrow, anyWord, not(unknown|value)),     // from oak to elm
	seq(stop|comma|colon, anyWord, arrow, anyWord, stop|comma),    // oak -> elm
	seq(from|to|Source|Target, colon, anyWord, comma|closer|stop), // from: oak
}

// withNames marks the words that name pegs.
func (c *conventions) withNames(ts tokens) tokens {
	for i, t := range ts {
		if t.is(word|name) && slices.Contains(c.names, t.text) {
			ts[i].class = t.class&(place|traits) | name | free | named
		}
	}
	return ts
}

// PegName is a peg's name as items give it: "Rod A" is "a", and "peg1" is "1".
func PegName(text string) string {
	if ts := lex(nil, text).rewritten(wordRules...); len(ts) == 1 {
		return ts[0].text
	}
	return strings.ToLower(strings.TrimSpace(text))
}
