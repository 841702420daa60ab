package scan

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A token is a word, a number or a mark. Its text is in lower case, and a number's has no leading zeros.
type token struct {
	text string
	class
}

func (c class) is(classes class) bool { return c&classes != 0 }

func (t token) role() class { return cmp.Or(t.class&origin, t.class&goal, t.class&disc) }

// tokens can be indexed past either end, where they hold edges.
type tokens []token

var edgeToken = token{class: edge | stop}

func (ts tokens) at(i int) *token {
	if i < 0 || i >= len(ts) {
		return &edgeToken
	}
	return &ts[i]
}

func (ts tokens) classes() (all class) {
	for i := range ts {
		all |= ts[i].class
	}
	return all
}

func (ts tokens) has(classes class) bool { return ts.index(classes) >= 0 }

func (ts tokens) index(classes class) int {
	return slices.IndexFunc(ts, func(t token) bool { return t.is(classes) })
}

func (ts tokens) only(classes class) tokens {
	return slices.DeleteFunc(slices.Clone(ts), func(t token) bool { return !t.is(classes) })
}

// places are the indexes of the tokens of some classes.
func (ts tokens) places(classes class) (all []int) {
	for i := range ts {
		if ts[i].is(classes) {
			all = append(all, i)
		}
	}
	return all
}

func (ts tokens) count(classes class) (n int) {
	for i := range ts {
		if ts[i].is(classes) {
			n++
		}
	}
	return n
}

// frame is what stays the same from one line of a list to the next.
func (ts tokens) frame() string {
	text := make([]byte, 0, 128)
	for i, t := range ts {
		if t.is(disc | discNoun) {
			text = append(text, "disc "...)
		}
		switch first, _ := utf8.DecodeRuneInString(t.text); {
		case t.is(number):
			text = append(text, "# "...)
		case t.is(name):
			text = append(text, "@ "...)
		case t.is(arrow | backArrow):
			text = append(text, "> "...)
		// A Korean particle changes with the sound of the value before it.
		case t.is(word&^discNoun) && !(t.is(glued) && ts.at(i-1).is(value) && unicode.Is(unicode.Hangul, first)):
			text = append(append(text, t.text...), ' ')
		}
	}
	return string(text)
}

// lex appends the tokens of a line. Quotes, emphasis and ornaments are dropped.
func lex(ts tokens, line string) tokens {
	for joined := class(0); line != ""; {
		r, size := utf8.DecodeRuneInString(line)
		var t token
		switch {
		case r == ' ':
		case '0' <= r && r <= '9':
			t, size = lexNumber(line)
		case unicode.IsLetter(r):
			t, size = lexWord(line)
		default:
			t.class, size = lexMark(line, size)
			t.text = line[:size]
		}
		if t.is(value | place) {
			t.class |= free | cmp.Or(t.class&number, name)
		}
		if t.class != 0 {
			ts = append(ts, token{t.text, t.class | joined})
		}
		if line, joined = line[size:], 0; t.class != 0 || r == '_' {
			joined = glued
		}
	}
	return ts
}

// lexNumber takes "1.0", as data frames print it, for 1; "1.5" is no number.
func lexNumber(line string) (t token, size int) {
	size = leadingDigits(line)
	t = token{cmp.Or(strings.TrimLeft(line[:size], "0"), "0"), number}
	if rest, dotted := strings.CutPrefix(line[size:], "."); dotted && leadingDigits(rest) > 0 {
		if size += 1 + leadingDigits(rest); Number(rest) > 0 {
			t = token{class: junk}
		}
	}
	return t, size
}

func lexWord(line string) (t token, size int) {
	size = wordLength(line)
	if t = (token{strings.ToLower(line[:size]), name}); size == 2 && strings.Trim(line[:size], "ABCDEFGH") == "" {
		t.class = unknown // BE is two pegs
	} else if size > 1 {
		t.class = cmp.Or(vocabulary[t.text], unknown)
	}
	if t.text != line[:size] {
		t.class |= capital
	} else if size == 1 {
		t.class |= small
	}
	if t.is(numberWord) {
		t.text = strconv.Itoa(slices.Index(strings.Fields(numberWords), t.text)%10 + 1)
	} else if suffix := line[size:][:leadingDigits(line[size:])]; t.is(Spare) {
		t.text, size = t.text+suffix, size+len(suffix) // aux2
	}
	return t, size
}

// wordLength ends a word at a capital after a small letter, as in fromPeg, and
// where Latin letters meet others. In Chinese each sign is a word.
func wordLength(line string) int {
	// A program that forgets a space prints "Ato C", or "CMove".
	rest, glued := strings.CutPrefix(line[1:], "to")
	if 'A' <= line[0] && line[0] <= 'Z' && (glued && (rest == "" || rest[0] < 'a') || strings.HasPrefix(line[1:], "Move")) {
		return 1
	}
	isLatin := func(r rune) bool { return r < utf8.RuneSelf || unicode.Is(unicode.Latin, r) }
	var last rune
	for i, r := range line {
		if r >= utf8.RuneSelf && unicode.IsMark(r) && r != '\ufe0f' {
			continue
		}
		if !unicode.IsLetter(r) || i > 1 && unicode.IsLower(last) && unicode.IsUpper(r) ||
			i > 0 && (isLatin(r) != isLatin(last) || !isLatin(r) && (unicode.Is(unicode.Han, r) || unicode.Is(unicode.Han, last))) {
			return i
		}
		last = r
	}
	return len(line)
}

// lexMark gives no class to a mark that means nothing.
func lexMark(line string, size int) (class, int) {
	span := func(from int, set string) int { return len(line) - len(strings.TrimLeft(line[from:], set)) }
	if mark := vocabulary[line[:size]]; mark != 0 && !strings.HasPrefix(line, "..") {
		return mark, size
	}
	switch shaft := span(0, "-=–—−~─"); {
	case span(0, ".") > 2:
		return ellipsis, span(0, ".")
	case span(shaft, ">►▶") > shaft:
		return arrow, span(shaft, ">►▶")
	case line[0] == '<' && span(1, "-=") > 1:
		return backArrow, span(1, "-=")
	case line[:shaft] == "=":
		return colon, 1
	case shaft > 0 || line[0] == '.':
		return dash, max(shaft, span(0, "."))
	}
	return 0, size
}
