package movelist

import (
	"bytes"
	"slices"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

// Besides scan's roles, a value may count the steps, be a turn round the pegs, or play no part.
const step, turn, idle = 's', 'w', '-'

var columnNames = map[rune]string{step: "step", scan.Disc: "disc", scan.From: "from", scan.To: "to"}

// A template has a role for each value of a block's commonest shape.
type template struct{ shape, roles string }

// An entry is a move, in the list's own names and numbers. It may leave out the
// disc or the source, and may have a step round the pegs in place of a target.
type entry struct {
	*scan.Item
	disc, from, to scan.Value
	turn           int
}

// read is an item's move, and whether it has one.
func (t template) read(it *scan.Item) (e entry, isMove bool) {
	e.Item = it
	if it.Shape != t.shape {
		t.roles = it.Shape
	}
	switch t.roles { // a stray tuple is read in the usual way
	case "@@", "##":
		t.roles = "ft"
	case "#@@", "###":
		t.roles = "dft"
	}
	for i, v := range it.Values {
		switch t.roles[i] {
		case scan.From:
			e.from = v
		case scan.To:
			e.to = v
		case turn:
			e.turn = scan.Turns[v.Text]
		case scan.Disc:
			e.disc = scan.Value{Text: v.Text, IsDisc: true}
		}
	}
	return e, (e.to.Text != "" || e.turn != 0) && (scan.IsNumber(e.disc.Text) || !e.disc.IsDisc && e.from.Text != "")
}

func errColumns(it *scan.Item) error {
	return namingFlags(it.Unreadable(phrase.New("its values do not make a move; --columns can say what they are")), "columns")
}

// assumed says what the template has guessed, if anything.
func (t template) assumed(usual bool) phrase.Phrase {
	var names []string
	for _, role := range strings.ReplaceAll(t.roles, string(idle), "") {
		names = append(names, columnNames[role])
	}
	switch columns, worded := strings.Join(names, ","), strings.Contains(t.shape, "t"); {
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
	shape byte
	// spare is the role, if any, with which it is no part of a move: it counts steps or never changes.
	spare byte
	turns bool
}

func columnsOf(rows []*scan.Item) (all []column) {
	first, n := rows[0], len(rows)
	for i, shape := range []byte(first.Shape) {
		c, seen, falls, last, repeats := column{shape: shape, turns: true}, map[string]bool{}, 0, -1, shape == scan.Numeric
		for _, row := range rows {
			text := row.Values[i].Text
			if scan.Number(text) <= last {
				falls++
			}
			repeats = repeats && text == row.Get(scan.Disc)
			seen[text], last, c.turns = true, scan.Number(text), c.turns && scan.Turns[text] != 0
		}
		// A number that never changes may be a wrong disc, unless it is too large, has company, or counts them: "1 disc".
		noDisc := last != 1 && (len(first.Values) > 3 || last >= n || last == 0 && shape == scan.Numeric && i == 2) || strings.Contains(first.Frame, "# disc") || first.Kind != scan.Move && (last != 1 || i == 0)
		// Steps may be numbered by hand, but discs come back at least every other move.
		if shape == scan.Numeric && (5*falls < n && (n > 1 || last <= 1) || n > 4 && 4*len(seen) > 3*n) {
			c.spare = step
		} else if repeats || len(seen) == 1 && n > 1 && noDisc && (shape == scan.Numeric || shape == scan.Named) {
			c.spare = idle
		}
		all = append(all, c)
	}
	return all
}

// sequences are the orders in which lists give a move, the usual ones first.
var sequences = []string{"ft", "dft", "ftd", "fdt", "dt", "td", "tf", "dtf", "tfd", "tdf"}

// templates lists the ways to give roles to the values of some items, the usual one first.
// Every column that changes must have a part, so that no fault can be read away.
func templates(items []*scan.Item, given string) (all []template) {
	shapes := groupBy(items[:min(len(items), 1<<10)], func(it *scan.Item) string { return it.Shape })
	rows := slices.MaxFunc(shapes, func(a, b []*scan.Item) int { return len(a) - len(b) })
	columns, shape, inWords, sequences := columnsOf(rows), rows[0].Shape, rows[0].Kind != scan.Move || given != "", sequences
	switch {
	case rows[0].Worded():
		return []template{{shape, fitWorded(columns, shape, given, len(rows))}}
	case given != "" && len(given) == len(columns):
		return []template{{shape, given}}
	case given != "": // a leading number may have been taken for the line's
		sequences = []string{strings.ReplaceAll(given, "s", ""), given[1:]}
	case !inWords: // bare values have the source first
		sequences = sequences[:6]
	}
	// Leave out the spare columns among the first so many. A row or two cannot show which are spare.
	reaches := []int{len(columns), 0, 1}
	if len(rows) < convincing {
		reaches = []int{0, 1, len(columns)}
	} else if len(rows) > 4 && strings.HasPrefix(shape, "#") && columns[0].spare == step {
		reaches = []int{len(columns), 1}
	}
	for _, reach := range reaches {
		for _, sequence := range sequences {
			if t := (template{shape, arrange(columns, sequence, reach, inWords)}); t.roles != "" && !slices.Contains(all, t) {
				all = append(all, t)
			}
		}
	}
	return all
}

// arrange gives a sequence of roles to the columns that are not left out, if it suits them.
func arrange(columns []column, sequence string, reach int, inWords bool) string {
	var roles []byte
	for i, c := range columns {
		if i < reach && c.spare != 0 {
			roles = append(roles, c.spare)
		} else if sequence != "" && (c.shape == sequence[0] || c.shape == scan.Numeric || c.shape == scan.Named && sequence[0] != scan.Disc) {
			roles, sequence = append(roles, sequence[0]), sequence[1:]
		} else {
			return ""
		}
	}
	switch from, to := bytes.IndexByte(roles, scan.From), bytes.IndexByte(roles, scan.To); {
	case sequence != "", to < 0, from >= 0 && columns[from].shape+columns[to].shape == scan.Numeric+scan.Named:
		return ""
	case from < 0 && columns[to].shape == scan.Numeric && !inWords && !slices.Contains(roles, step):
		return "" // two bare numbers are pegs
	case from < 0 && columns[to].turns:
		roles[to] = turn
	}
	return string(roles)
}

// fitWorded looks for the disc among the numbers that words have left over.
func fitWorded(columns []column, shape, given string, rows int) string {
	roles := []byte(shape)
	for i, c := range slices.Backward(columns) {
		if c.shape == scan.Numeric && !slices.Contains(roles, scan.Disc) && (given == "" && c.spare == 0 || strings.Contains(given, "d")) {
			roles[i] = scan.Disc
		} else if c.shape == scan.To && c.turns && !slices.Contains(roles, scan.From) && rows > convincing {
			roles[i] = turn
		}
	}
	return string(roles)
}
