package movelist

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"strings"

	"hanoi/puzzle"
	"hanoi/puzzle/phrase"
)

// A layout writes a list as open, then its rows with between between them, then end.
type layout struct {
	name, open, between, end string
	// row formats a move's disc, source and target. Without one, the rows are positions.
	row string
	// A numbered row starts with the move's number.
	numbered bool
}

var layouts = []layout{
	{name: "text", row: "Move disc %d from %s to %s\n"},
	{name: "pairs", row: "%[2]s %[3]s\n"},
	{name: "csv", open: "move,disc,from,to\n", numbered: true, row: ",%d,%s,%s\n"},
	{name: "json", open: "[", between: ",", end: "\n]\n", row: "\n  " + `{"disc": %d, "from": "%s", "to": "%s"}`},
	{name: "positions"},
}

// Formats lists the formats of [Write], the default first.
func Formats() (names []string) {
	for _, l := range layouts {
		names = append(names, l.name)
	}
	return names
}

// Write streams the moves of s that follow step from, at most limit of them. A
// nil from is the start, and a nil limit is none. The "positions" format writes
// the position at from and then one after each move. Write does its own
// buffering, and writes nothing if an argument is wrong.
func Write(w io.Writer, s *puzzle.Solution, format string, from, limit *big.Int) error {
	from, limit = cmp.Or(from, new(big.Int)), cmp.Or(limit, s.Len())
	i := slices.Index(Formats(), strings.ToLower(format))
	if i < 0 {
		return phrase.Error("there is no format {name}: use one of {formats}", puzzle.Quote(format), strings.Join(Formats(), ", "))
	}
	at, err := s.At(from)
	if err != nil {
		return err
	} else if limit.Sign() < 0 {
		return phrase.Error("the limit cannot be negative")
	} else if !limit.IsUint64() {
		return layouts[i].write(w, s, from, at, math.MaxUint64)
	}
	return layouts[i].write(w, s, from, at, limit.Uint64())
}

func (l layout) write(w io.Writer, s *puzzle.Solution, from *big.Int, at puzzle.Position, most uint64) error {
	const chunkSize = 64 << 10 // what a pipe holds on Linux
	number, rows := []byte(from.String()), new(rowTable)
	chunk, written, pegs := []byte(l.open), uint64(0), at.Pegs()
	if l.row == "" {
		chunk = fmt.Appendln(chunk, at)
	}
	for m := range s.Moves(from) {
		if written == most {
			break
		} else if written++; l.between != "" && written > 1 {
			chunk = append(chunk, l.between...)
		}
		if l.numbered {
			number = increment(number)
			chunk = append(chunk, number...)
		}
		if l.row == "" {
			at = at.After(m)
			chunk = append(append(chunk, at.String()...), '\n')
		} else {
			chunk = append(chunk, rows.format(l.row, m, pegs)...)
		}
		if len(chunk) >= chunkSize {
			if _, err := w.Write(chunk); err != nil {
				return err
			}
			chunk = chunk[:0]
		}
	}
	_, err := w.Write(append(chunk, l.end...))
	return err
}

// increment adds one to a decimal number of any length.
func increment(digits []byte) []byte {
	for i := len(digits) - 1; i >= 0; i-- {
		if digits[i]++; digits[i] <= '9' {
			return digits
		}
		digits[i] = '0'
	}
	return slices.Insert(digits, 0, '1')
}

// A rowTable remembers the text of each move, since a long solution repeats a
// few moves over and over. Moves that share a slot take turns in it.
type rowTable [1 << 14]struct {
	key  int
	text string
}

func (t *rowTable) format(row string, m puzzle.Move, pegs int) string {
	key := (m.Disc*pegs+int(m.From))*pegs + int(m.To)
	slot := &t[uint(key)%uint(len(t))]
	if slot.key != key {
		slot.key, slot.text = key, fmt.Sprintf(row, m.Disc, m.From.Name(pegs), m.To.Name(pegs))
	}
	return slot.text
}
