package puzzle

import (
	"math/big"
	"slices"

	"hanoi/puzzle/phrase"
)

// A Recorder turns moves that come one at a time, from a search, a file or a
// hand, into a [Solution]. It keeps eight bytes a move and an occasional
// position, so that seeking never replays far.
type Recorder struct {
	rules Rules
	board Board
	tape  tape
}

type tape struct {
	// Each piece has interval moves, so that a long tape is never copied to grow.
	pieces      [][]packedMove
	checkpoints []Position // the position before each piece
	interval    int
}

func (t *tape) length() int { return (len(t.pieces)-1)*t.interval + len(t.pieces[len(t.pieces)-1]) }

type packedMove struct{ disc, colour, from, to uint16 }

// NewRecorder starts recording at a position.
func NewRecorder(rules Rules, start Position) *Recorder {
	interval := 1024 + 16*(start.Discs()*start.Colours()+start.Pegs())
	return &Recorder{rules, *NewBoard(start), tape{[][]packedMove{nil}, []Position{start}, interval}}
}

// Play records a move, or refuses it as [Rules.Play] does.
func (r *Recorder) Play(m Move) error {
	if r == nil {
		r = new(Recorder)
	}
	m, err := r.rules.Play(&r.board, m)
	if err != nil {
		return err
	}
	t := &r.tape
	piece := &t.pieces[len(t.pieces)-1]
	*piece = append(*piece, packedMove{uint16(m.Disc), uint16(m.Colour), uint16(m.From), uint16(m.To)})
	if len(*piece) == t.interval {
		t.pieces, t.checkpoints = append(t.pieces, make([]packedMove, 0, t.interval)), append(t.checkpoints, r.board.Position())
	}
	return nil
}

// Solution is the moves recorded so far.
func (r *Recorder) Solution(certainty Certainty) *Solution {
	if r == nil || len(r.tape.checkpoints) == 0 {
		return &Solution{}
	}
	t := r.tape
	t.pieces, t.checkpoints = slices.Clone(t.pieces), slices.Clip(t.checkpoints)
	return NewSolution(r.rules, t.checkpoints[0], span{&t, 0, t.length()}, certainty)
}

// FromMoves is the solution that makes the given moves, if they are legal.
func FromMoves(rules Rules, start Position, moves []Move, certainty Certainty) (*Solution, error) {
	recorder := NewRecorder(rules, start)
	for i, m := range moves {
		if err := recorder.Play(m); err != nil {
			return nil, phrase.Error("move {number}: {cause}", i+1, err)
		}
	}
	return recorder.Solution(certainty), nil
}

func (p packedMove) unpack() Move {
	return Move{int(p.disc), Colour(p.colour), Peg(p.from), Peg(p.to)}
}

// A span is moves first to last-1 of a tape, split in halves for seeking.
type span struct {
	tape        *tape
	first, last int
}

func (s span) Len() *big.Int  { return big.NewInt(int64(s.last - s.first)) }
func (s span) String() string { return "" }

func (s span) Parts() []Call {
	const shortSpan = 8
	if s.last-s.first > shortSpan {
		middle := (s.first + s.last) / 2
		return []Call{span{s.tape, s.first, middle}, span{s.tape, middle, s.last}}
	}
	var parts []Call
	s.Stream(func(m Move) bool { parts = append(parts, m); return true })
	return parts
}

func (s span) Skip(b *Board) {
	if checkpoint := s.last / s.tape.interval; b != nil && checkpoint*s.tape.interval > s.first {
		*b = *NewBoard(s.tape.checkpoints[checkpoint])
		s.first = checkpoint * s.tape.interval
	}
	s.Stream(func(m Move) bool { m.Skip(b); return true })
}

func (s span) Stream(yield func(Move) bool) bool {
	for at, interval := s.first, s.tape.interval; at < s.last; {
		piece := s.tape.pieces[at/interval][at%interval:]
		piece = piece[:min(len(piece), s.last-at)]
		for _, m := range piece {
			if !yield(m.unpack()) {
				return false
			}
		}
		at += len(piece)
	}
	return true
}
