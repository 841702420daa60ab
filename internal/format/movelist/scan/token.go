package scan

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A token is a word, a number or a mark.
type token struct {
	// text is in lower case, and a number has no leading zeros.
	text, raw string
	// called is the noun that came with a value, as in "disc 1".
	class, called class
	// glued means that no space comes before it.
	glued bool
}

func (t token) is(classes class) bool { return t.class&classes != 0 }

func isDisc(t token) bool { return t.called == discNoun }

// tokens can be indexed past either end, where they hold stops.
type tokens []token

func (ts tokens) at(i int) token {
	if i < 0 || i >= len(ts) {
		return token{class: stop}
	}
	return ts[i]
}

// match reports whether the tokens from i on are of the given classes, in turn.
func (ts tokens) match(i int, pattern ...class) bool {
	for j, classes := range pattern {
		if !ts.at(i + j).is(classes) {
			return false
		}
	}
	return true
}

func (ts tokens) count(classes class) (n int) {
	for i := range ts {
		if ts[i].is(classes) {
			n++
		}
	}
	return n
}

func (ts tokens) index(classes class) int {
	return slices.IndexFunc(ts, func(t token) bool { return t.is(classes) })
}

func (ts tokens) has(classes class) bool { return ts.index(classes) >= 0 }

// frame is what stays the same from one line of a list to the next.
func (ts tokens) frame() string {
	text := make([]byte, 0, 128)
	for i, t := range ts {
		if isDisc(t) || t.is(discNoun) {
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
		case !t.is(word &^ discNoun), t.glued && ts.at(i-1).is(value) && unicode.Is(unicode.Hangul, first):
		default:
			text = append(append(text, t.text...), ' ')
		}
	}
	return string(text)
}

// lex appends the tokens of a line. Quotes, emphasis and ornaments are dropped.
func lex(ts tokens, line string) tokens {
	for glued := false; line != ""; {
		r, size := utf8.DecodeRuneInString(line)
		t := token{glued: glued}
		switch {
		case r == ' ':
		case '0' <= r && r <= '9':
			t.class, t.text, size = lexNumber(line)
		case unicode.IsLetter(r):
			size = wordLength(line)
			t.class, t.text = name, strings.ToLower(line[:size])
			if size > 1 {
				t.class = cmp.Or(vocabulary[t.text], unknown)
			}
		default:
			t.class, size = lexMark(line, size)
		}
		if t.raw, line, glued = line[:size], line[size:], t.class != 0 || r == '_'; t.class != 0 {
			ts = append(ts, t)
		}
	}
	return ts
}

// lexNumber takes "1.0", as data frames print it, for 1; "1.5" is no number.
func lexNumber(line string) (c class, text string, size int) {
	size = leadingDigits(line)
	text = cmp.Or(strings.TrimLeft(line[:size], "0"), "0")
	if rest, dotted := strings.CutPrefix(line[size:], "."); dotted && leadingDigits(rest) > 0 {
		fraction := rest[:leadingDigits(rest)]
		if size += 1 + len(fraction); strings.Trim(fraction, "0") != "" {
			return junk, "", size
		}
	}
	return number, text, size
}

// wordLength ends a word at a capital after a small letter, as in fromPeg, and
// where Latin letters meet others. In Chinese each sign is a word.
func wordLength(line string) int {
	// A program that forgets a space prints "Ato C".
	if rest, glued := strings.CutPrefix(line[1:], "to"); glued && 'A' <= line[0] && line[0] <= 'Z' && (rest == "" || rest[0] < 'a') {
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
	const strokes = "-=–—−~─"
	span := func(from int, set string) int { return len(line) - len(strings.TrimLeft(line[from:], set)) }
	switch mark := line[:size]; {
	case mark == "." && span(0, ".") > 2:
		return ellipsis, span(0, ".")
	case strings.HasPrefix(line, ".."):
		return dash, 2
	case strings.HasPrefix(line, "# "), strings.HasPrefix(line, "// "):
		return comment, 2
	case mark == "<" && span(1, "-=") > 1:
		return backArrow, span(1, "-=")
	case mark != ">" && !strings.Contains(strokes, mark):
		return vocabulary[mark], size
	}
	shaft := span(0, strokes)
	if tip := span(shaft, ">►▶"); tip > shaft {
		return arrow, tip
	} else if line[:shaft] == "=" {
		return colon, 1
	}
	return dash, shaft
}
