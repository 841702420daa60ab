package scan

import (
	"slices"
	"strings"
)

// A record is a move that is printed a value to a line, as YAML and indented
// JSON are. Its lines are joined, and then read as one.
type record struct {
	line   Item
	tokens tokens
	// listed: an open bracket awaits bare values.
	listed bool
}

// takes reports whether a line, without its bullet and its comma, is one of the record's fields.
func (r *record) takes(body tokens, indented bool) bool {
	short := len(body) <= 4
	switch {
	case len(body) == 1 && (isDisc(body[0]) || r.listed && body[0].is(value)):
		return true
	case body.has(opener):
		return false
	case keyOf(body.at(0)) != 0:
		return short && body.at(len(body)-2).is(colon)
	}
	return len(r.tokens) > 0 && !r.listed && body.keyLength() >= 0 && (short || indented && !(r.tokens.hasKey(From) && r.tokens.hasKey(To)))
}

// gather reports whether the line is part of a record.
func (s *Scanner) gather(ts tokens) bool {
	const longest = 1 << 16
	r, body := &s.record, ts
	if body.at(0).is(dash) {
		body = body[1:]
	}
	if body.at(len(body) - 1).is(comma) {
		body = body[:len(body)-1]
	}
	if !r.takes(body, strings.IndexAny(s.line.Text, " \t") == 0) {
		if _, opens := movesIn(ts); opens {
			r.tokens = nil // the keys so far described the puzzle
		}
		s.endRecord()
		r.listed = ts.at(len(ts)-1).raw == "[" && !ts.match(len(ts)-3, several|value, colon)
		return false
	}
	key := body[0]
	if isDisc(key) && slices.ContainsFunc(r.tokens, isDisc) || len(body) > 1 && r.tokens.hasKey(keyOf(key)) || len(r.tokens) > longest {
		s.endRecord()
	}
	if len(r.tokens) == 0 {
		r.line = s.line
	}
	r.tokens = append(append(r.tokens, body...), token{class: comma})
	return true
}

func (s *Scanner) endRecord() {
	if r := &s.record; r.listed && isTuple(r.tokens) {
		s.queue = append(s.queue, tuple(r.tokens, r.line))
	} else {
		s.queue = append(s.queue, sentences(withoutText(r.tokens), r.line)...)
	}
	s.record = record{tokens: s.record.tokens[:0]}
}

// keyLength is how many words stand before a leading key's colon, or -1.
func (ts tokens) keyLength() int {
	if end := ts[:min(len(ts), 4)].index(^word); end >= 0 && ts[end].is(colon) {
		return end
	}
	return -1
}

func (ts tokens) hasKey(role byte) bool {
	for i, t := range ts {
		if role != 0 && ts.at(i+1).is(colon) && keyOf(t) == role {
			return true
		}
	}
	return false
}

// withoutText drops a record's descriptions, notes and flags, which would be read as part of its move.
func withoutText(ts tokens) (kept tokens) {
	if !ts.hasKey(To) {
		return ts
	}
	for end := 1; len(ts) > 0; end++ {
		rest := ts[end:]
		keyed := rest.keyLength() >= 0 || rest.match(0, name, colon) || isDisc(rest.at(0)) && rest.at(1).is(comma|closer)
		if len(rest) > 0 && rest[0].raw != "}" && ts[end-1].raw != "{" && !(ts[end-1].is(comma) && keyed) {
			continue
		}
		field := ts[:end]
		content := field[field.keyLength()+1:]
		counts := content.match(0, number, comma|stop) || isAnyOf(content.at(0).text, colours) || field.hasKey(From) || field.hasKey(To)
		if len(content) == len(field) || counts || content.at(0).is(opener) {
			kept = append(kept, field...)
		}
		ts, end = rest, 0
	}
	return kept
}

// movesIn drops the keys before "moves" in an object that opens its list on this line.
func movesIn(ts tokens) (list tokens, found bool) {
	i := slices.IndexFunc(ts, func(t token) bool { return t.text == "moves" })
	if i < 0 || !ts.match(i+1, colon, opener|stop) || i > 0 && ts[0].raw != "{" {
		return ts, false
	}
	return ts[i+2:], true
}
