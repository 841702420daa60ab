package scan

import (
	"bytes"
	"strings"
)

// longestRecord is how far ahead the end of one is looked for.
const longestRecord = 1000

// A field is a line with one key and its value.
const (
	keyEnd              = `\w*(?: peg| rod| pole| tower)?`
	fieldEnd            = keyEnd + `[* ]*[:=][* ]*"?[\w ]{1,12}"?[,;. ]*(?:\r?[\r\n]|$))`
	discField, pegField = `(?:[^\w{}\[\]"]*dis[ck]` + fieldEnd, `(?:[^\w{}\[\]"]*(?:from|to|source|target|dest|src|dst)` + fieldEnd
)

var (
	// records are the ways in which one move takes several lines.
	records = expression(`(?i)^(?:` +
		discField + pegField + `?` + pegField + `|` + pegField + `(?:` + discField + pegField + `|` + pegField + discField + `?)` + // From: A, and then To: C
		`|(?:[ \t]+\{(?:[^{}]|\{[^{}]*\})*\}` + // an object in a list
		`|[ \t]+\[(?:\s*\[(?:\s+\d+,?)*\s*\],?){3}\s*\]` + // a board, a disc to a line
		`|[^\w\r\n]*(?:\{\s*)?"?\w+"? ?[:=](?:[^\r\n]*\r?[\r\n][ \t]+"?\w+"? ?[:=]){1,12}` + // the keys of JSON or YAML
		`|\s*<\w+>(?:\s*<\w+>[^<]*</\w+>){2,8}` + // XML
		`|[^\w\r\n]*[\[(](?:\s+["']?\w+["']?,?){2,4}\s*[\])]` + // a tuple, a value to a line
		`)[^\r\n]*)`)
	targetKey = expression(`(?i)\b(to|target|dest|dst|end)` + keyEnd + `["*' ]*[:=>]`)
)

// recordLengths has the answer for each text seen, with its digits as zeros, since a long list repeats itself.
type recordLengths map[string]int

// of is the length of the record at the start of a text, or else that of its first line.
func (known recordLengths) of(data []byte, line int) int {
	// The pattern is slow, so it is spared all but a key with a short value, or an open bracket.
	first := bytes.TrimSpace(data[:line])
	isOpen := len(first) > 0 && strings.IndexByte("{[(>", first[len(first)-1]) >= 0
	if key := max(bytes.IndexByte(first, ':'), bytes.IndexByte(first, '=')); !isOpen && (key < 0 || bytes.Count(first[key:], []byte(" ")) > 2) {
		return line
	}
	text := append(make([]byte, 0, longestRecord), data[:min(len(data), longestRecord)]...)
	for i, b := range text {
		if '1' <= b && b <= '9' {
			text[i] = '0'
		}
	}
	length, seen := known[string(text)]
	if !seen {
		if length = recordLength(data[:len(text)], isOpen); len(known) == mostRemembered {
			clear(known)
		}
		known[string(text)] = length
	}
	return max(line, length)
}

func recordLength(data []byte, isOpen bool) int {
	record := records().Find(data)
	if len(record) == longestRecord || !targetKey().Match(record) && !(isOpen && bytes.ContainsAny(record, "[(") && data[0] != '{') {
		return 0
	}
	return len(bytes.TrimRight(record, "\r\n"))
}

var (
	pegKey = seq(to|Target, colon)

	// The keys before and after that of the moves describe the puzzle.
	beforeList = seq(edge, drop(many(not(colon|edge))), drop(opener), drop(upTo(200, not(edge))), word.spelt("moves steps solution plan"), colon, opener.spelt("["), opener|edge)
	afterList  = seq(closer, closer, comma, drop(between(1, 3, word|place)), drop(colon), drop(upTo(200, not(edge))), edge)

	// textRules drop the notes, flags and boards that would be read as part of a move.
	otherKey  = drop(between(1, 3, word&^(from|to)))
	textRules = []pattern{
		seq(comma|opener, otherKey, drop(colon), drop(word&^colour|junk), drop(many(not(comma|opener|closer)))),
		seq(comma|opener, otherKey, drop(colon), drop(opener), drop(between(1, 200, not(word|place|disc))), comma|opener|edge),
		seq(comma|opener, otherKey, drop(colon), comma|closer),
	}
)

// withoutFields keeps only the moves of a record.
func withoutFields(ts tokens) tokens {
	size := len(ts)
	if ts = ts.rewritten(beforeList); ts.matches(pegKey) {
		return ts.rewritten(textRules...)
	} else if len(ts) < size {
		return ts.rewritten(afterList)
	}
	return ts
}
