package scan

import (
	"slices"
	"strings"
)

// A table is a row of headings. Each row below is rewritten as a record, with a form for each cell.
type table struct {
	separator string
	forms     []string
}

// In a form, $ stands for the cell.
const fromForm, toForm, discForm, stackForm = "from: $", "to: $", "disc $", "[$]"

// A heading has a form if it has one of these words and little else.
var headings = []struct {
	pattern
	form string
}{
	{seq(edge, upTo(2, word), from|Source, upTo(2, word), stop), fromForm},
	{seq(edge, upTo(2, word), to|Target, upTo(2, word), stop), toForm},
	{seq(edge, upTo(2, word), discNoun, upTo(2, word), stop), discForm},
	{seq(unknown.spelt("colour color")), "$"},
	{seq(edge, maybe(word), name, maybe(unknown|pegNoun), stop), stackForm},
	{seq(edge, pegNoun, number, stop), stackForm},
}

var (
	// A row of headings has no number, unless it has one for each peg.
	hasNumber, hasStrayNumber = seq(number.without(glued)), seq(not(pegNoun), number.without(glued))
	// Where spaces separate them, "From Peg" is one heading. A cell may have separators in quotes or brackets.
	spacedCell = expression(`\S+( (?i:peg|rod|pole|tower)\b)?`)
	nested     = expression(`"[^"]*"|\[[^\]]*\]`)
)

func (t *table) cells(line string) []string {
	line = nested().ReplaceAllStringFunc(line, func(cell string) string { return strings.ReplaceAll(cell, t.separator, "_") })
	if line = strings.Trim(line, `|\ `); t.separator == " " {
		return spacedCell().FindAllString(line, -1)
	}
	return strings.Split(line, t.separator)
}

// tableFrom recognises headings for two or three of "disc", "from" and "to", or for every peg.
func (s *Scanner) tableFrom(line string, ts tokens) *table {
	// "source,target" may be a move.
	mayBeMove := ts.has(named) || !ts.has(word) && (s.brief || s.moved || !ts.has(place))
	if len(ts) > 100 || mayBeMove || ts.has(arrow|colon|opener|several) || ts.matches(hasStrayNumber) {
		return nil
	}
	t, count := &table{separator: " "}, map[string]int{}
	for _, separator := range ",&|;\t" {
		if strings.ContainsRune(line, separator) {
			t.separator = string(separator)
		}
	}
	// Where the spare peg has a column too, the source's and the target's show stacks.
	stacksFirst := ts.has(Spare) && !ts.has(discNoun|from|to)
	if t.separator == " " {
		line = strings.TrimPrefix(line, "# ") // a comment's mark, or the heading of an index
	}
	for _, cell := range t.cells(line) {
		form, words := "", lex(nil, plain(cell))
		for _, h := range headings {
			if words.matches(h.pattern) && (form == "" && count[h.form] == 0 || h.form == stackForm && (form == "" || stacksFirst)) {
				form = h.form
			}
		}
		t.forms, count[form] = append(t.forms, form), count[form]+1
	}
	// Where spaces separate them, a sentence may have the same words.
	apart := slices.Index(t.forms, toForm) - slices.Index(t.forms, fromForm)
	sentence := count[fromForm]+count[toForm] < 2 || apart*apart > 1 || count[stackForm] < 3 && (len(t.forms) > 6 || ts.has(name) && ts.has(from|to))
	ofMoves := count[fromForm]+count[toForm]+count[discForm] > 1 && (count[stackForm] > 2 || !ts.matches(hasNumber))
	if ofBoards := count[stackForm] > 2 && !ts.has(from|to); t.separator == " " && sentence || !ofMoves && !ofBoards {
		return nil
	}
	return t
}

// asRecord rewrites a row, and leaves any other line as it is.
func (t *table) asRecord(line string) string {
	cells := t.cells(line)
	if t.separator == " " && len(cells) == len(t.forms)+1 && IsNumber(cells[0]) {
		cells = cells[1:] // a data frame's index
	}
	ofMoves := slices.Contains(t.forms, toForm) || slices.Contains(t.forms, fromForm)
	if len(cells) < 2 || len(cells) != len(t.forms) && !IsNumber(strings.Trim(cells[0], `" `)) || lex(nil, cells[0]).has(tally) {
		return line
	}
	var record []string
	for i, cell := range append(cells, make([]string, len(t.forms))...)[:len(t.forms)] {
		// Where there are moves, they count, and the boards beside them are passed over.
		if form := t.forms[i]; form == stackForm && !ofMoves && lex(nil, cell).has(name) {
			return line
		} else if form != "" && (form != stackForm || !ofMoves) {
			record = append(record, strings.Replace(form, "$", strings.Trim(cell, `[]" `), 1))
		}
	}
	return "{" + strings.Join(record, ",") + "}"
}
