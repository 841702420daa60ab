package scan

import (
	"slices"
	"strings"
)

// conventions are what a text's opening shows about the rest.
type conventions struct {
	// names are the words that name pegs.
	names []string
	// brief: the text has only a line or two.
	brief bool
	// A stack may be written as "[3, 2]" or "Links: [3, 2]", if some are empty, or between bars, as in "3 2 | - | 1".
	bareRows, wordRows, barredStacks bool
	// pairsFrom is the line from which a number such as 13 is two pegs, if any.
	pairsFrom int
}

var (
	digitPairs   = expression(`(?m)^ *(\d+[.)] )?([0-5]{2}\b[,; \t]*)+$`)
	barredBoard  = expression(`^(.*:|)([\d ,-]*)\|([\d ,-]*)\|([\d ,-]*)$`)
	barredStart  = expression(`(?m)^(.*:|) *\d+[ ,]+\d[\d ,]*\|[ -]*\|[\d -]*$`)
	emptyBareRow = expression(`(?m)^[\s\d:"-]*(\[( *|0(,? *0){2,})\]|\|)[\s"]*$`)
	emptyWordRow = expression(`(?m)^.{0,8}(\pL{2,}|\p{Han})[ \d]*[:：=] ?\[( *|0(,? *0){2,})\]\s*$`)
)

func learnConventions(head string, names []string) conventions {
	lines := strings.FieldsFunc(head, func(r rune) bool { return r == '\r' || r == '\n' })
	head = strings.Join(lines, "\n")
	c := conventions{names: names, brief: len(lines) <= 2}
	if strings.ContainsAny(head, "]|") { // the patterns are slow
		c.barredStacks = barredStart().MatchString(head)
		c.bareRows, c.wordRows = len(emptyBareRow().FindAllString(head, 2)) > 1, len(emptyWordRow().FindAllString(head, 2)) > 1
	}
	pairs := strings.Join(digitPairs().FindAllString(head, -1), " ")
	if count := lex(nil, pairs).count(number); count > 2 && 2*count > lex(nil, head).count(number) {
		if c.pairsFrom = 1; Number(head) == len(lines)-1 && head[0] != '0' {
			c.pairsFrom = 2 // the number of moves comes first
		}
	}
	builds := map[string][]tokens{}
	for _, line := range lines {
		ts, build := lex(nil, plain(line)).rewritten(numberingRules...), []byte{}
		for _, t := range ts {
			build = append(build, byte(min(1, t.class&(word|name))))
		}
		builds[string(build)] = append(builds[string(build)], ts)
	}
	for _, rows := range builds {
		c.names = append(c.names, namesIn(rows)...)
	}
	return c
}

// namesIn finds the words that name pegs, in any language: among lines of one
// build, they are those that take turns in two columns.
func namesIn(rows []tokens) []string {
	const fewestNames, mostNames = 3, 6
	var earlier [][]string
	for i := 0; i < len(rows[0]) && len(rows) >= fewestNames && len(earlier) < mostNames; i++ {
		var words []string
		for _, row := range rows {
			if t := row[i]; t.is(unknown|name|via|aside|colour) && len(t.text) > 1 && !slices.Contains(words, t.text) {
				words = append(words, t.text)
			}
		}
		for _, others := range earlier {
			all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(words, others))))
			if len(words) > 1 && len(all) < len(words)+len(others) && len(all) >= fewestNames && len(all) <= mostNames {
				return all
			}
		}
		if len(words) > 1 {
			earlier = append(earlier, words)
		}
	}
	return nil
}
