package scan

import (
	"slices"
	"strings"
)

// conventions are what a text's opening lines show about the rest.
type conventions struct {
	// names are the words that name pegs.
	names []string
	// brief: the text has only a line or two. byRole: its moves look like headings, as "source,target" does.
	// bracketRows: a list in brackets on its own is a peg.
	brief, byRole, bracketRows bool
	// pairsFrom is the line from which a number such as 13 is two pegs, if any.
	pairsFrom int
}

func learnConventions(head string, names []string) conventions {
	lines := strings.FieldsFunc(head, func(r rune) bool { return r == '\r' || r == '\n' })
	c := conventions{names: names, brief: len(lines) <= 2}
	var empties, paired, byRole int
	builds := map[string][]tokens{}
	for _, line := range lines {
		ts := withoutNumbering(lex(nil, plain(line)))
		if n := len(ts); n == 1 && isDigitPair(ts[0].raw) {
			paired++
		} else if n <= 5 && RoleOf(ts.at(0).text) != "" && RoleOf(ts.at(1).text)+RoleOf(ts.at(2).text) != "" {
			byRole++
		} else if n <= 4 && ts.at(n-2).raw == "[" && ts[n-1].raw == "]" && !ts.has(name|word) {
			empties++
		}
		var build []byte
		for _, t := range ts {
			build = append(build, byte(min(1, t.class&^(word|name))))
		}
		builds[string(build)] = append(builds[string(build)], ts)
	}
	for _, rows := range builds {
		c.names = append(c.names, namesIn(rows)...)
	}
	c.byRole, c.bracketRows = byRole > 1 || byRole == len(lines), empties > 1
	if paired > 2 && 2*paired > len(lines) {
		if c.pairsFrom = 1; Number(lines[0]) == paired-1 && lines[0][0] != '0' {
			c.pairsFrom = 2 // the number of moves comes first
		}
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
			if t := row[i]; t.is(unknown|name|via|aside) && len(t.text) > 1 && !slices.Contains(words, t.text) {
				words = append(words, t.text)
			}
		}
		if len(words) < 2 {
			continue
		}
		for _, others := range earlier {
			both := slices.Compact(slices.Sorted(slices.Values(slices.Concat(words, others))))
			if len(both) < len(words)+len(others) && len(both) >= fewestNames && len(both) <= mostNames {
				return both
			}
		}
		earlier = append(earlier, words)
	}
	return nil
}
