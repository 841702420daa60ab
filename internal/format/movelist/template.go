package movelist

import (
	"cmp"
	"slices"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

// Besides scan's roles, a value may count the steps or play no part.
const step, idle = 's', '-'

// A template has a role for each value of a block's commonest shape.
type template struct {
	shape, roles string
	// turns: a target is a direction round the pegs.
	turns bool
}

// A stray tuple is read in the usual way.
var usualRoles = map[string]string{"@@": "ft", "##": "ft", "#@@": "dft", "###": "dft"}

// apply gives an item's values their roles, and reports whether they make a move.
func (t *template) apply(it *scan.Item) bool {
	if it.Shape == t.shape {
		it.Shape = t.roles
	} else {
		it.Shape = cmp.Or(usualRoles[it.Shape], it.Shape)
	}
	disc := it.Get(scan.Disc)
	return it.Worded() && (disc == "" || scan.IsNumber(disc))
}

func errColumns(it *scan.Item) error {
	return namingFlags(it.Unreadable(phrase.New("its values do not make a move; --columns can say what they are")), "columns")
}

var columnNames = strings.NewReplacer("s", ",step", "d", ",disc", "f", ",from", "t", ",to", "-", "")

// assumed says what the template has guessed, if anything.
func (t *template) assumed(usual bool) phrase.Phrase {
	switch columns, worded := columnNames.Replace(t.roles)[1:], strings.Contains(t.shape, "t"); {
	case t.turns:
		return phrase.New("left and right go round the pegs")
	case worded && strings.Contains(t.roles, "d") && !strings.Contains(t.shape, "d"):
		return phrase.New("the number before a move is its disc")
	case !usual, !worded && columns != "from,to":
		return phrase.New("the values are {columns}", columns)
	}
	return phrase.Phrase{}
}

// sequences are the orders in which lists give a move, the usual ones first.
var sequences = []string{"ft", "dft", "ftd", "fdt", "dt", "td", "tf", "dtf", "tfd", "tdf"}

// templates lists the ways to give roles to the values of some items, the usual one first.
// Every column that changes must have a part, so that no fault can be read away.
func templates(items []*scan.Item, given string) (all []template) {
	shapes := groupBy(items[:min(len(items), 1<<10)], func(it *scan.Item) string { return it.Shape })
	rows := slices.MaxFunc(shapes, func(a, b []*scan.Item) int { return len(a) - len(b) })
	first, spares, sequences := rows[0], spareRoles(rows), sequences
	add := func(roles string) {
		to := strings.IndexByte(roles, scan.To)
		if to >= 0 && !slices.ContainsFunc(all, func(t template) bool { return t.roles == roles }) {
			turns := !slices.ContainsFunc(rows, func(it *scan.Item) bool { return scan.Turns[it.Values[to].Text] == 0 })
			all = append(all, template{first.Shape, roles, turns && !strings.Contains(roles, "f") && (len(rows) > convincing || !first.Worded())})
		}
	}
	switch {
	case first.Worded():
		add(withDisc(first.Shape, spares, given))
		return all
	case given != "" && len(given) == len(spares):
		add(given)
		return all
	case given != "": // a leading number may have been taken for the line's
		sequences = []string{strings.ReplaceAll(given, "s", ""), given[1:]}
	case first.Is(scan.Move): // bare values have the source first
		sequences = sequences[:6]
	}
	// Leave out every spare column, or none, or only the first. Steps that have counted up for long are no disc.
	for _, reach := range []int{len(spares), 0, 1} {
		for _, sequence := range sequences {
			if reach > 0 || len(rows) <= 4 || spares == nil || spares[0] != step {
				add(arrange(first.Shape, spares[:min(reach, len(spares))], sequence, first.Is(scan.Move) && given == ""))
			}
		}
	}
	return all
}

// spareRoles has, for each column, the role with which it is no part of a move, or 0: it counts steps or never changes.
func spareRoles(rows []*scan.Item) (spares []byte) {
	first, n := rows[0], len(rows)
	for i, shape := range []byte(first.Shape) {
		seen, falls, last, repeatsDisc := map[string]bool{}, 0, -1, true
		for _, row := range rows {
			text := row.Values[i].Text
			if scan.Number(text) <= last {
				falls++
			}
			seen[text], last, repeatsDisc = true, scan.Number(text), repeatsDisc && text == row.Get(scan.Disc)
		}
		// A number that never changes may be a wrong disc, unless it is too large, has company, or counts them: "1 disc".
		noDisc := last != 1 && (len(first.Values) > 3 || last >= n || last == 0 && shape == scan.Numeric && i == 2) || strings.Contains(first.Frame, "# disc") || !first.Is(scan.Move) && (last != 1 || i == 0)
		// Steps may be numbered by hand, but discs come back at least every other move.
		if spares = append(spares, 0); shape == scan.Numeric && (5*falls < n && (n > 1 || last <= 1) || n > 4 && 4*len(seen) > 3*n) {
			spares[i] = step
		} else if repeatsDisc || len(seen) == 1 && n > 1 && noDisc {
			spares[i] = idle
		}
	}
	return spares
}

// arrange gives a sequence of roles to the columns that are not left out as spare, if it suits them.
func arrange(shape string, spares []byte, sequence string, bare bool) (roles string) {
	for i, kind := range []byte(shape) {
		if i < len(spares) && spares[i] != 0 && (kind == scan.Numeric || kind == scan.Named) {
			roles += string(spares[i])
		} else if sequence != "" && (kind == sequence[0] || kind == scan.Numeric || kind == scan.Named && sequence[0] != scan.Disc) {
			roles, sequence = roles+sequence[:1], sequence[1:]
		} else {
			return ""
		}
	}
	// The two pegs are named in one way, and two bare numbers are pegs.
	from, to := strings.IndexByte(roles, scan.From), strings.IndexByte(roles, scan.To)
	if sequence != "" || to < 0 || from >= 0 && shape[from]+shape[to] == scan.Numeric+scan.Named || from < 0 && shape == "##" && bare {
		return ""
	}
	return roles
}

// withDisc looks for the disc among the numbers that words have left over.
func withDisc(shape string, spares []byte, given string) string {
	for i, spare := range slices.Backward(spares) {
		if shape[i] == scan.Numeric && !strings.Contains(shape, "d") && (given == "" && spare == 0 || strings.Contains(given, "d")) {
			return shape[:i] + "d" + shape[i+1:]
		}
	}
	return shape
}
