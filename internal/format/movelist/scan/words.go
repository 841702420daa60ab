package scan

import (
	"slices"
	"strings"
)

// A spot is a word between the tokens that are settled and those still to come.
type spot struct {
	token
	behind, ahead tokens
	before, next  token
	// cued: a noun, "from", "to" or an arrow awaits a value here.
	cued bool
}

// resolve settles, in place, the words whose class depends on their neighbours. It
// drops those that say nothing, and joins "disc" and "peg" to their values.
func (c *conventions) resolve(ts tokens) tokens {
	kept, called := ts[:0], class(0)
	for i := 0; i < len(ts); i++ {
		n := len(kept)
		t, before, next := ts[i], kept.at(n-1), ts.at(i+1)
		s := spot{t, kept, ts[i+1:], before, next, called != 0 || before.is(from|to|onto|arrow)}
		if t.is(word | name) {
			t.class, t.text = c.meaning(&s)
		}
		if t.class == s.class && !slices.Contains(c.names, t.text) && s.takesNext(&t) {
			i++
		}
		switch {
		case t.is(filler | comment):
			continue
		case t.is(pegNoun):
			called = pegNoun
			continue
		case t.is(number) && before.is(discNoun|stepNoun) && called == 0:
			kept, called, t.glued = kept[:n-1], before.class, before.glued
		case t.is(number) && kept.match(n-2, discNoun|stepNoun, colon) && !next.is(arrow|to):
			kept, called = kept[:n-2], kept[n-2].class
		case t.is(value) && kept.match(n-2, from|to|onto, name) && len(before.text) > 1 && (called != 0 || t.is(name) && len(t.text) == 1):
			kept = kept[:n-1] // "from the source peg A"
		}
		if t.called, called = called, 0; t.called != stepNoun {
			kept = append(kept, t)
		}
	}
	return kept
}

// meaning is a word's class and text where it stands.
func (c *conventions) meaning(s *spot) (class, string) {
	switch {
	case s.isRomanceFrom():
		return from, s.text
	case s.isRomanceTo():
		return to, s.text
	case s.isNumberWord():
		return number, numberWords[s.text]
	case s.isArticle():
		return filler, s.text
	case slices.Contains(c.names, s.text), s.is(unknown) && s.standsAsPeg():
		return name, s.text
	case s.text == "goal" && (s.next.text == "is" || !s.cued && !s.next.is(arrow|to|pegNoun) && len(s.behind)+len(s.ahead) > 2):
		return aside, s.text
	case isAnyOf(s.text, " tower stack pile ") && !s.cued && !s.before.is(value) && s.next.is(from|verb|filler) && !isAnyOf(s.next.text, " no nr number "):
		return several, s.text // "move the tower from A"
	}
	return s.class, s.text
}

// isRomanceFrom finds the "de" of "disco 1 de A", and not that of "torre de Hanói".
func (s *spot) isRomanceFrom() bool {
	return s.text == "de" && !s.cued && !s.behind.has(from) && (s.before.is(verb) || isDisc(s.before) || s.behind.has(discNoun))
}

// isRomanceTo finds the "a" of "de A a C", which could be a peg.
func (s *spot) isRomanceTo() bool {
	if s.raw != "a" || !s.before.is(value) {
		return false
	}
	isCapital := func(t token) bool { return t.raw != t.text }
	afterSource := s.behind.at(len(s.behind) - 2).is(from)
	return s.next.is(name) && isCapital(s.next) ||
		afterSource && (s.next.is(value|pegNoun|filler) || s.next.is(stop) && (isCapital(s.before) || s.before.is(number)))
}

// isNumberWord finds "peg two" and "the second disc", and not "first move" or "one disc".
func (s *spot) isNumberWord() bool {
	return numberWords[s.text] != "" && (s.next.is(pegNoun|to|several) ||
		(s.cued || s.before.is(discNoun)) && s.text != "first" ||
		s.next.is(discNoun) && s.text != "one" && !s.ahead.at(1).is(number))
}

// isArticle finds the words that only look like values: "a disc", "I move", "the middle disc".
func (s *spot) isArticle() bool {
	switch {
	case s.text == "a":
		return s.next.is(discNoun) || isAnyOf(s.next.text, " single larger smaller time ") || s.raw == "a" && s.before.is(to) && s.ahead.match(0, unknown, value)
	case s.raw == "I":
		return !s.cued && s.next.is(verb|doubt|unknown)
	}
	return s.text == "one" || s.is(name) && len(s.text) > 1 && s.next.is(discNoun) && !s.cued && !isDisc(s.before)
}

// takesNext reports whether the next token is part of this one, and mends it to suit.
func (s *spot) takesNext(t *token) bool {
	switch suffixed := t.is(name) && s.next.is(number) && s.next.glued; {
	case suffixed && len(t.text) > 1: // aux2
		t.text += s.next.text
		return true
	case suffixed && t.text == "d":
		t.class = discNoun
	case suffixed && strings.Contains("prt", t.text):
		t.class = pegNoun
	}
	return t.is(number) && s.next.glued && isAnyOf(s.next.text, " st nd rd th ") ||
		t.is(verb|discNoun|pegNoun) && s.next.raw == "-" && s.next.glued && s.ahead.at(1).glued || // move-disk, rod-a
		isAnyOf(t.text, " no nr ") && s.next.raw == "."
}

// standsAsPeg reports whether the word is in a place where any word names
// a peg: "from foo to bar", "foo -> bar" or "from: foo".
func (s *spot) standsAsPeg() bool {
	earlier := s.behind.at(len(s.behind) - 2)
	return s.before.is(from) && (s.ahead.match(0, to|arrow, unknown|name, ^(unknown|value)) || s.ahead.match(0, to, pegNoun, unknown)) ||
		s.before.is(stop|comma|colon) && s.ahead.match(0, arrow, unknown, stop|comma) ||
		s.before.is(to|arrow) && earlier.is(name) && len(earlier.text) > 1 && !s.next.is(unknown|value) ||
		s.before.is(colon) && keyOf(earlier) != 0 && s.next.is(comma|closer|stop)
}

// PegName is a peg's name as items give it: "Rod A" is "a", and "peg1" is "1".
func PegName(text string) string {
	if ts := new(conventions).resolve(lex(nil, text)); len(ts) == 1 && ts[0].text != "" {
		return ts[0].text
	}
	return strings.ToLower(strings.TrimSpace(text))
}
