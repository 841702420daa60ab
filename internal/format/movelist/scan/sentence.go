package scan

import (
	"slices"
	"strings"
)

// roleRules give values the roles that words, arrows and keys give them.
var roleRules = []pattern{
	// What is said in passing.
	seq(value|discNoun, drop(opener), drop(many(not(opener|closer|cue|disc|tuple))), drop(closer)), // A (the source)
	seq(not(cue), drop(via|Spare), drop(colon), drop(value)),                                       // spare: B
	seq(drop(name.spelt("n")), drop(colon), drop(number)),                                          // n = 3
	seq(drop(number.with(free)), several),                                                          // 3 discs

	// Keys.
	seq(not(cue), become(Source, from|key), colon, value, not(arrow|to)), // source: A
	seq(not(cue), become(Target, to|key), colon, value, not(arrow|to)),   // target: C
	seq(cue, drop(colon), not(verb)),                                     // from: A

	// Roles.
	seq(edge, value, become(dash.with(glued), arrow), value.with(glued), not(dash|value)),                        // A-C, and words
	seq(verb, many(not(stop|to|arrow)), become(onto, to), value, not(to|arrow)),                                  // put it on C
	seq(from, upTo(2, unknown), tag(value, origin)),                                                              // from A
	seq(to|arrow, upTo(2, unknown), tag(value.without(origin), goal)),                                            // to C
	seq(origin, tag(upTo(3, not(cue|stop|role)), 0), cue, goal),                                                  // from A - start to C
	seq(tag(value, goal), backArrow, tag(value, origin)),                                                         // C <- A
	seq(not(unknown|role), tag(number.with(free), disc), to|arrow, name.with(goal), not(from)),                   // move 1 to C
	seq(tag(free, origin), upTo(2, unknown|verb|discNoun|to|arrow), to|arrow, upTo(2, unknown), goal, not(from)), // A to C
	seq(verb, maybe(discNoun), disc, tag(value, origin), tag(value, goal)),                                       // a planner's (move d1 d2 peg3)
	seq(goal, drop(opener), drop(between(2, 40, not(opener|closer))), drop(closer)),                              // to C (a remark)

	// Damage.
	seq(tag(from, spoilt), upTo(2, unknown), not(unknown|value)),    // from to C
	seq(tag(discNoun, spoilt), name|dash|junk, maybe(number), from), // disk x from A
	seq(tag(goal, spoilt), name, stop),                              // to B C.

	// A prompt, a log's prefix, a call or a title may come first.
	seq(stop, drop(many(not(stop|role|aside|doubt))), drop(comma|colon|arrow), verb),                                           // INFO main: move
	seq(stop, maybe(number.with(free)), drop(not(verb|role|aside|doubt|number)), drop(many(word&^(aside|doubt))), drop(colon)), // Solution:
	seq(stop, drop(verb.spelt("moves")), drop(many(word&^(aside|doubt))), drop(colon)),                                         // Moves for 3 discs:

	// A verb after a move begins the next, and a last word may take a move back.
	seq(origin, many(not(role|stop|verb)), goal, many(not(role|stop|verb)), tag(verb, opens), upTo(3, word), disc, maybe(word), from|to),
	seq(tag(goal, doubt), many(not(role|stop)), (doubt | junk).spelt("illegal invalid undo ?")),
}

// dashedPair is a move, where a line has several.
var dashedPair = seq(not(dash), value, become(dash.with(glued), arrow), value.with(glued), not(dash))

// sentences reads the clauses of a line. Prose is an item only if the line has nothing else.
func sentences(ts tokens, line Item) (items []Item) {
	ts = withTuples(ts).rewritten(roleRules...)
	for rest := ts; len(rest) > 0; {
		var clause tokens
		clause, rest = cutClause(rest)
		// A type, such as (Int, Int), may come before the tuples.
		isType := items == nil && clause.has(tuple) && !clause.has(value)
		if kind := kindOf(clause); kind != Prose && !isType {
			items = append(items, line.of(kind, clause))
		}
	}
	if items == nil {
		return []Item{line.of(Prose, ts)}
	} else if len(items) <= 3 && slices.ContainsFunc(items, Item.isMove) { // other values on its line are only about it
		return slices.DeleteFunc(items, func(it Item) bool { return !it.Worded() && (it.Kind == Wordy || it.Kind == Broken && line.Chatty) })
	}
	// What stands before the first of many moves is their title.
	if first := &items[0]; len(items) > 3 && first.Is(Wordy) && items[1].isMove() && first.endsLike(&items[1]) {
		first.Values = first.Values[len(first.Shape)-len(items[1].Shape):]
		first.Kind, first.Frame, first.Shape = Move, items[1].Frame, items[1].Shape
	}
	return items
}

func (it *Item) endsLike(other *Item) bool {
	return other.Worded() && strings.HasSuffix(it.Shape, other.Shape) && strings.HasSuffix(it.Frame, strings.TrimPrefix(other.Frame, "> "))
}

func isWhole(roles class) bool { return roles.is(goal) && roles.is(origin|disc) }

// cutClause cuts at a stop, or where a role comes again. What follows a whole move is no part of it.
func cutClause(ts tokens) (clause, rest tokens) {
	var filled class
	end, afterRoles := 0, 0
	for ; end < len(ts) && (end == 0 || !ts[end].is(opens) && !ts[end-1].is(stop)); end++ {
		if t := ts[end]; filled.is(t.role()) {
			return ts[:afterRoles], ts[afterRoles:]
		} else if t.is(role) {
			filled, afterRoles = filled|t.role(), end+1
		}
	}
	if isWhole(filled) {
		return ts[:afterRoles], ts[end:]
	}
	return ts[:end], ts[end:]
}

// fewWords is how many unknown words a move may have and still be plainly one.
const fewWords = 2

func kindOf(clause tokens) Kind {
	seen, values, strange := clause.classes(), clause.count(value), clause.count(unknown|tally|stepNoun|numberWord|junk)
	whole := isWhole(seen) && !seen.is(spoilt)
	imperative := clause.at(clause.index(verb | unknown | value)).is(verb)
	// Unknown words are forgiven where the known ones say enough.
	plain := strange == 0 || strange <= fewWords && seen.is(origin) && (seen.is(disc) || imperative)
	// "Source: A, Target: C" may describe the puzzle.
	describes := seen.is(key) && !seen.is(verb|disc|opener)
	begun := seen.is(spoilt|origin|goal|arrow|to) || imperative && (seen.is(disc) || strange == 0 && values == 1)
	switch {
	case whole && (seen.is(several|doubt) || seen.is(aside) && seen.is(disc)):
		return Remark
	case seen.is(several | doubt | aside):
		return Prose
	case whole && plain && !describes && clause.only(name).count(free) < 2, seen.is(tuple) && !seen.is(spoilt|word):
		return Move
	case seen.is(tuple) && seen.is(spoilt), !whole && begun && (imperative || strange == 0 && values > 0 && !describes):
		return Broken
	case values > 1:
		return Wordy
	}
	return Prose
}
