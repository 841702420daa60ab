package scan

import (
	"slices"
	"strings"
)

// A clause gathers the values of one move, with the roles that words, arrows and keys give them.
type clause struct {
	Item
	// cue is the role of the next value, and last is where the latest one stands.
	cue  byte
	last int
	// seen are the classes of the words that bear on the move, and strange counts the unknown ones.
	seen    class
	strange int
	// imperative: it opens with a verb. spoilt: a cue or a noun lacks its value.
	imperative, spoilt, inBrackets bool
}

// spare is the role of the peg after "via", which is no part of a move.
const spare = 'v'

// fewWords is how many unknown words a move may have and still be plainly one.
const fewWords = 2

// sentences reads the clauses of a line.
func sentences(ts tokens, line Item) (items []Item) {
	// Clauses of prose in a row make one item, and this is its frame so far.
	var prose strings.Builder
	for strange := 0; len(ts) > 0; {
		c, i, end := clause{Item: line, strange: strange}, 0, 0
		c.Values = make([]Value, 0, 3)
		for i < len(ts) && (i == 0 || !c.endsAt(ts, i)) {
			whole := c.Worded()
			if i += c.take(ts, i); !whole {
				end = i // what follows a whole move is no part of its frame
			}
		}
		c.expect(0)
		c.mendRoles()
		c.Frame = ts[:end].frame()
		if c.Kind = c.kind(); c.Kind == Broken && line.Chatty && items != nil && items[0].Kind == Move {
			c.Kind, c.Values = Prose, nil // it explains the line's move
		}
		if last := len(items) - 1; last >= 0 && items[last].Kind == Prose && c.Kind == Prose {
			prose.WriteString(c.Frame)
			items[last].Frame, items[last].Values = prose.String(), append(items[last].Values, c.Values...)
		} else if items == nil || len(c.Values) > 0 || c.Kind != Prose {
			if items = append(items, c.Item); c.Kind == Prose {
				prose.Reset()
				prose.WriteString(c.Frame)
			}
		}
		if strange = 0; c.Kind == Wordy && !ts.at(i).is(stop|comma) {
			strange = c.strange // the same sentence goes on
		}
		ts = withoutNumbering(ts[i:])
	}
	return items
}

// endsAt reports whether the token at i belongs to the next clause.
func (c *clause) endsAt(ts tokens, i int) bool {
	t, next, keyed := ts[i], ts.at(i+1), c.seen&colon != 0
	ordinal := t.raw == "." && ts.match(i-1, number, stop, unknown) && !c.Worded() // "1." is Turkish for "1st"
	switch {
	case t.is(stop) && !ordinal, t.raw == "}", t.is(closer) && c.inBrackets && c.Worded():
		return true
	case !c.Worded():
		lead := ts[:max(ts.index(value), 0)]
		repeats := t.is(comma) && len(c.Values) > 1 && next.is(unknown) && len(lead) > 0 && strings.HasPrefix(ts[i+1:min(i+1+len(lead), len(ts))].frame(), lead.frame())
		return repeats || t.is(verb) && c.has(To) && ts[i:].has(to|arrow)
	case isDisc(t): // a disc may trail its move: "A -> C (disc 1)"
		return c.has(Disc) || !keyed && !next.is(stop|closer|comma)
	case t.is(from):
		return c.has(From)
	}
	return t.is(verb) && !keyed || ts.match(i, value, arrow|backArrow|to) || ts.match(i, comma, name, unknown|name, name, comma|stop)
}

// take adds the token at i to the clause and says how many it has used.
func (c *clause) take(ts tokens, i int) int {
	switch t, next := ts[i], ts.at(i+1); {
	case next.is(colon) && c.cue == 0 && keyOf(t) != 0 && (t.is(from|to) || !ts.at(i+3).is(arrow|to)):
		c.cue, c.seen = keyOf(t), c.seen|colon|t.class
		return 2
	case t.is(value):
		c.takeValue(ts, i)
	case t.is(opener):
		return c.takeBracket(ts, i)
	case t.is(from):
		c.expect(From)
	case t.is(via):
		c.expect(spare)
	case t.is(comma|colon|arrow) && next.is(verb) && !c.has(Disc) && !c.has(From) && !c.has(To):
		// What came before was a prompt, a log's prefix, a call or an introduction.
		*c = clause{Item: c.Item, seen: c.seen & (aside | doubt)}
		c.Values = nil
	case t.is(comma | closer):
		c.expect(0)
	case t.is(to | arrow | backArrow | onto):
		c.takeTo(ts, i)
	case c.Worded():
		if isAnyOf(t.text, " illegal invalid undo ") || t.raw == "?" {
			c.seen |= doubt
		}
	case t.is(verb):
		c.seen, c.imperative = c.seen|verb, c.imperative || len(c.Values) == 0 && c.strange == 0 && t.text != "moves"
	case t.is(colon) && !c.has(Disc) && !c.has(From) && c.seen&(aside|opener) == 0 && ts[i+1:].has(to|arrow):
		if c.strange = 0; !c.imperative { // a title
			c.seen &= verb | doubt
		}
	case t.is(discNoun):
		c.spoilt = c.spoilt || ts.match(i+1, name, from) || next.is(junk) || ts.match(i+1, dash, number) && ts[i+2].glued
	case t.is(several|aside|doubt) && c.cue == 0:
		if c.seen |= t.class; t.is(several) && ts.match(i-1, number) && c.last == i-1 && len(c.Values) == 1 && c.Values[0].Role == 0 {
			c.Values = c.Values[:0] // it only counts them
		}
	case t.is(unknown) && isAnyOf(t.text, colours) && c.cue == 0:
		c.Colour = t.text
	case t.is(word | junk):
		if c.strange++; isDisc(next) {
			c.expect(0)
		}
	}
	return 1
}

func (c *clause) expect(role byte) {
	c.spoilt, c.cue = c.spoilt || c.cue == From || c.cue == To, role
}

// takeTo awaits the target, and makes a source of the value that stands just before.
func (c *clause) takeTo(ts tokens, i int) {
	const reach = 3
	t, next, n := ts[i], ts.at(i+1), len(c.Values)-1
	infinitive := next.is(verb) || i == 0 && next.is(unknown)
	if c.has(To) || infinitive || t.is(onto) && (c.seen&verb == 0 || !next.is(value) || ts.at(i+2).is(to|arrow)) {
		return
	}
	// After "disc" and an unknown word, only the rules can tell a disc from a peg.
	if n >= 0 && c.Values[n].Role == 0 && !c.has(From) && !t.is(onto) && i-c.last <= reach && !ts.match(c.last-2, discNoun, unknown, number) {
		c.Values[n].Role = From
	}
	c.expect(To)
	c.seen |= t.class
}

func (c *clause) takeValue(ts tokens, i int) {
	t := ts[i]
	v := Value{Text: t.text, Role: c.cue, IsDisc: isDisc(t)}
	switch c.cue = 0; {
	case v.Role == spare:
		return
	case v.Role == 0 && v.IsDisc && !c.has(Disc):
		v.Role = Disc
	case v.Role == 0 && c.Worded():
		// A second letter where the target stands spoils it; other values are remarks.
		c.spoilt = c.spoilt || i == c.last+1 && ts.match(i, name, stop) && len(t.text) == 1
		return
	}
	c.Values, c.last = append(c.Values, v), i
}

// takeBracket passes over a remark in brackets, unless it holds part of a move.
func (c *clause) takeBracket(ts tokens, i int) int {
	length := ts[i+1:].index(opener | closer)
	if length < 0 || ts[i+1+length].is(opener) {
		return 1
	}
	switch inside := ts[i+1 : i+1+length]; {
	case ts.match(i-1, unknown, opener, value) && ts[i].glued && !inside.has(to|arrow) && ts[i:].has(to|arrow):
		c.seen |= opener // a call, in the trace of a recursion
	case length == 1 && inside.has(value) && (isDisc(inside[0]) && !c.has(Disc) || c.cue != 0 || ts.at(i-1).is(word)):
		c.takeValue(ts, i+1)
	case len(c.Values) == 0 && !ts.at(i-1).is(discNoun), inside.has(verb) && !c.has(Disc) && !c.has(From),
		inside.has(to|arrow) && inside.count(value) > 1 && !inside.has(several) && !c.has(To):
		c.inBrackets = true
		return 1
	}
	return length + 2
}

// mendRoles gives the roles that only the whole clause can show.
func (c *clause) mendRoles() {
	for i := range c.Values {
		switch v := &c.Values[i]; {
		case c.seen&backArrow != 0 && (v.Role == From || v.Role == To):
			v.Role = From + To - v.Role
		case v.Role == From && IsNumber(v.Text) && !v.IsDisc && c.has(To) && !IsNumber(c.Get(To)) && !c.has(Disc):
			v.Role = Disc // "move 1 to C"
		case v.Role == Disc && i == len(c.Values)-3 && c.seen == verb && c.strange == 0 && !c.spoilt && !c.has(From):
			c.Values[i+1].Role, c.Values[i+2].Role = From, To // a planner's (move d1 d2 peg3)
		}
	}
}

func (c *clause) kind() Kind {
	whole := c.Worded() && !c.spoilt
	// Unknown words are forgiven where the known ones say enough.
	plain := c.strange == 0 && c.seen&opener == 0 || c.strange <= fewWords && c.has(From) && (c.has(Disc) || c.imperative)
	// "Source: A, Target: C" may describe the puzzle.
	describes := c.seen&name != 0 && c.seen&verb == 0 && !c.has(Disc) && !c.inBrackets
	strays := len(slices.DeleteFunc(slices.Clone(c.Values), func(v Value) bool { return v.Role != 0 || IsNumber(v.Text) }))
	begun := c.spoilt || c.has(From) || c.has(To) || c.imperative && (c.has(Disc) || c.strange == 0 && len(c.Values) == 1)
	switch {
	case c.Worded() && (c.seen&(several|doubt) != 0 || c.seen&aside != 0 && c.has(Disc)):
		return Remark
	case c.seen&(several|doubt|aside) != 0:
		c.Values = nil
		return Prose
	case whole && plain && !describes && strays < 2:
		return Move
	case !whole && begun && (c.imperative || c.strange == 0 && len(c.Values) > 0 && !describes):
		return Broken
	case len(c.Values) > 1:
		return Wordy
	}
	return Prose
}

// keyOf is the role that a key or a heading gives to its values.
func keyOf(t token) byte {
	role := ""
	if t.is(name) {
		role = RoleOf(t.text)
	}
	switch {
	case t.is(from), role == Source:
		return From
	case t.is(to), role == Target:
		return To
	case role == Spare:
		return spare
	}
	return 0
}
