package movelist

import (
	"bytes"
	"slices"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

// Besides scan's roles, a value may be a turn round the pegs, or play no part.
const turn, idle = 'w', '-'

var columnNames = map[rune]string{scan.Step: "step", scan.Disc: "disc", scan.From: "from", scan.To: "to"}

// A template has a role for each value of a block's commonest shape.
type template struct{ shape, roles string }

// An entry is a move, in the list's own names and numbers. It may leave out the
// disc or the source, and may have a step round the pegs in place of a target.
type entry struct {
	*scan.Item
	disc, from, to scan.Value
	turn           int
}

// read is an item's move.
func (t template) read(it *scan.Item) (entry, error) {
	e, shape, roles := entry{Item: it}, appendShape(make([]byte, 0, 16), it), t.roles
	switch {
	case roles != "" && string(shape) == t.shape:
	case it.Worded():
		roles = string(shape)
	case len(shape) == 2 && shape[0] == shape[1] && it.Kind == scan.Move:
		roles = "ft"
	default:
		return e, errColumns(it)
	}
	for i, v := range it.Values {
		switch roles[i] {
		case scan.From:
			e.from = v
		case scan.To:
			e.to = v
		case turn:
			if e.turn = scan.Turns[v.Text]; e.turn == 0 {
				return e, errColumns(it)
			}
		case scan.Disc:
			if e.disc = (scan.Value{Text: v.Text, IsDisc: true}); !scan.IsNumber(v.Text) {
				return e, errUnsure(it)
			}
		}
	}
	return e, nil
}

func errColumns(it *scan.Item) error {
	return namingFlags(it.Unreadable(phrase.New("its values do not make a move; --columns can say what they are")), "columns")
}

// appendShape adds a letter for each value: its role if words give it, or else
// # for a number and @ for a name.
func appendShape(shape []byte, it *scan.Item) []byte {
	for _, v := range it.Values {
		if v.Role != 0 {
			shape = append(shape, v.Role)
		} else if scan.IsNumber(v.Text) {
			shape = append(shape, '#')
		} else {
			shape = append(shape, '@')
		}
	}
	return shape
}

func shapeOf(it *scan.Item) string { return string(appendShape(nil, it)) }

// assumed says what the template has guessed, if anything.
func (t template) assumed(usual, worded bool) phrase.Phrase {
	var names []string
	for _, role := range strings.ReplaceAll(t.roles, string(idle), "") {
		names = append(names, columnNames[role])
	}
	switch columns := strings.Join(names, ","); {
	case strings.ContainsRune(t.roles, turn):
		return phrase.New("left and right go round the pegs")
	case worded && strings.Contains(t.roles, "d") && !strings.Contains(t.shape, "d"):
		return phrase.New("the number before a move is its disc")
	case !usual, !worded && columns != "from,to":
		return phrase.New("the values are {columns}", columns)
	}
	return phrase.Phrase{}
}

// A column is what the rows of one shape have in one place.
type column struct {
	role byte
	// spare: it counts steps or never changes, so a move can do without it.
	numeric, steps, spare, turns bool
}

func columnsOf(rows []*scan.Item) (all []column) {
	rows = rows[:min(len(rows), 1<<10)]
	for i, first := range rows[0].Values {
		c := column{role: first.Role, numeric: scan.IsNumber(first.Text), turns: true}
		seen, falls, last, n := map[string]bool{}, 0, -1, len(rows)
		for _, row := range rows {
			text := row.Values[i].Text
			if scan.Number(text) <= last {
				falls++
			}
			seen[text], last, c.turns = true, scan.Number(text), c.turns && scan.Turns[text] != 0
		}
		// Steps may be numbered by hand, but discs come back at least every other move.
		c.steps = c.numeric && (5*falls < n && (n > 1 || last <= 1) || n > 4 && 4*len(seen) > 3*n)
		// A 1 that never changes may be a wrong disc, unless it counts them: "1 disc".
		fixed := first.Text != "1" && (len(rows[0].Values) > 3 || last >= n) || strings.Contains(rows[0].Frame, "# "+columnNames[scan.Disc]) || rows[0].Kind != scan.Move && (first.Text != "1" || i == 0)
		c.spare = c.role == 0 && (c.steps || len(seen) == 1 && n > 1 && fixed)
		all = append(all, c)
	}
	return all
}

// fit lists the ways to give roles to the values of some rows, the usual one first.
// Every column that changes must have a part, so that no fault can be read away.
func fit(rows []*scan.Item, given string) (all []string) {
	first, columns := rows[0], columnsOf(rows)
	sequences, inWords := strings.Fields("ft dft ftd fdt dt td"), first.Kind != scan.Move || given != ""
	switch {
	case first.Worded():
		return []string{fitWorded(columns, given, len(rows))}
	case given != "" && len(given) == len(columns):
		return []string{given}
	case given != "": // a leading number may have been taken for the line's
		sequences = []string{strings.ReplaceAll(given, "s", ""), given[1:]}
	case inWords:
		sequences = append(sequences, "tf", "dtf", "tfd", "tdf")
	}
	// The columns to leave out are the spare ones, or none, or a leading step. A row or two cannot show which are spare.
	omissions := []func(i int) bool{func(i int) bool { return columns[i].spare }, func(int) bool { return false }, func(i int) bool { return i == 0 && columns[0].spare }}
	if len(rows) < convincing {
		omissions = append(omissions[1:], omissions[0])
	}
	for _, omit := range omissions {
		for _, sequence := range sequences {
			if roles := arrange(columns, sequence, omit, inWords); roles != "" && !slices.Contains(all, roles) {
				all = append(all, roles)
			}
		}
	}
	return all
}

// arrange gives a sequence of roles to the columns that are not omitted, if it suits them.
func arrange(columns []column, sequence string, omit func(int) bool, inWords bool) string {
	roles := bytes.Repeat([]byte{idle}, len(columns))
	for i, c := range columns {
		switch {
		case omit(i) && c.steps:
			roles[i] = scan.Step
		case omit(i):
		case sequence == "" || c.role != 0 && c.role != sequence[0] || sequence[0] == scan.Disc && !c.numeric:
			return ""
		default:
			roles[i], sequence = sequence[0], sequence[1:]
		}
	}
	switch from, to := bytes.IndexByte(roles, scan.From), bytes.IndexByte(roles, scan.To); {
	case sequence != "", to < 0, from >= 0 && columns[from].numeric != columns[to].numeric:
		return ""
	case from < 0 && columns[to].numeric && !inWords && !slices.Contains(roles, scan.Step):
		return "" // two bare numbers are pegs
	case from < 0 && columns[to].turns:
		roles[to] = turn
	}
	return string(roles)
}

// fitWorded looks for the disc among the numbers that words have left over.
func fitWorded(columns []column, given string, rows int) string {
	roles, disc := bytes.Repeat([]byte{idle}, len(columns)), -1
	for i, c := range columns {
		if c.role != 0 {
			roles[i] = c.role
		} else if c.numeric && (given == "" && !c.spare || strings.Contains(given, "d")) {
			disc = i
		}
	}
	if disc >= 0 && !slices.Contains(roles, scan.Disc) {
		roles[disc] = scan.Disc
	}
	if to := bytes.IndexByte(roles, scan.To); columns[to].turns && !slices.Contains(roles, scan.From) && rows > convincing {
		roles[to] = turn
	}
	return string(roles)
}
