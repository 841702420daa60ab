package puzzle

import (
	"strconv"
	"strings"

	"hanoi/puzzle/phrase"
)

// The largest boards that the library accepts.
const (
	MaxDiscs   = 10_000 // of each colour
	MaxPegs    = 1_000
	MaxColours = 12
)

// CheckSize reports whether a board of that many discs per colour and pegs is
// within the library's limits.
func CheckSize(discs, pegs int) error {
	switch {
	case discs < 0:
		return phrase.Error("discs cannot be {discs}: use a number from 0 to 10,000", discs)
	case discs > MaxDiscs:
		return phrase.Error("{discs} discs is past the limit of 10,000 discs", discs)
	case pegs < 3:
		return phrase.Error("pegs cannot be {pegs}: the puzzle needs at least 3 pegs", pegs)
	case pegs > MaxPegs:
		return phrase.Error("{pegs} pegs is past the limit of 1,000 pegs", pegs)
	}
	return nil
}

// A Peg is a place to stack discs, counted from 0.
type Peg int

// The pegs of the classic puzzle.
const (
	A Peg = iota
	B
	C
)

const letteredPegs = 26

// Name is the peg as printed on a board with that many pegs.
func (p Peg) Name(pegs int) string {
	if pegs > letteredPegs || p < 0 || p >= letteredPegs {
		return strconv.Itoa(int(p) + 1)
	}
	return "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[p : p+1]
}

// ParsePeg reads a letter in either case, or a number from 1.
func ParsePeg(text string, pegs int) (Peg, error) {
	text = strings.TrimSpace(text)
	var number int
	if len(text) == 1 && isLetter(text[0]) {
		number = letterIndex(text[0]) + 1
	} else if n, err := strconv.Atoi(text); err == nil {
		number = n
	}
	if number < 1 || number > pegs {
		return 0, phrase.Error("there is no peg {peg}: the pegs are {first} to {last}", Quote(text), A.Name(pegs), Peg(pegs-1).Name(pegs))
	}
	return Peg(number - 1), nil
}

// Other is the peg of the three that is neither a nor b, or a when the two are
// equal: Hinze's ⊥.
func Other(a, b Peg) Peg {
	if a == b {
		return a
	}
	return 3 - a - b
}

// A Colour tells the stacks of a coloured puzzle apart. The classic puzzle has
// only colour 0.
type Colour int

// The initials differ, which the notation relies on.
var colourNames = [MaxColours]string{
	phrase.Source("white"), phrase.Source("black"), phrase.Source("red"), phrase.Source("green"),
	phrase.Source("yellow"), phrase.Source("violet"), phrase.Source("orange"), phrase.Source("cyan"),
	phrase.Source("pink"), phrase.Source("teal"), phrase.Source("lime"), phrase.Source("navy"),
}

func (c Colour) String() string { return c.Phrase().String() }

// Initial is the letter that stands for the colour in a position's notation.
func (c Colour) Initial() string { return colourNames[max(c, 0)%MaxColours][:1] }

// Phrase names the colour.
func (c Colour) Phrase() phrase.Phrase {
	if c < 0 || c >= MaxColours {
		return phrase.New("colour {number}", int(c))
	}
	return phrase.Stored(colourNames[c])
}

// A Disc has a size, from 1 up, and a colour.
type Disc struct {
	Size   int
	Colour Colour
}

// Phrase names the disc: "disc 3", or with its colour "white disc 3".
func (d Disc) Phrase(coloured bool) phrase.Phrase {
	if coloured {
		return phrase.New("{colour} disc {size}", d.Colour, d.Size)
	}
	return phrase.New("disc {size}", d.Size)
}

// A Move takes the top disc of From to To. Solutions fill in every field; a
// move handed to the referee may leave Disc 0 to mean whichever is on top.
type Move struct {
	Disc     int
	Colour   Colour
	From, To Peg
}

// Reversed is the move that undoes m.
func (m Move) Reversed() Move {
	m.From, m.To = m.To, m.From
	return m
}

// Quote shortens text and puts it in quotes, for a message about bad input.
func Quote(text string) string {
	const longest = 40
	count := 0
	for i := range text {
		if count++; count > longest {
			return strconv.Quote(text[:i] + "…")
		}
	}
	return strconv.Quote(text)
}

func isLetter(b byte) bool { return 'a' <= b|' ' && b|' ' <= 'z' }
func isDigit(b byte) bool  { return '0' <= b && b <= '9' }

func letterIndex(letter byte) int { return int(letter|' ') - 'a' }
