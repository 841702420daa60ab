// Package movelist writes solutions as move lists, and checks the lists that
// people and their programs write.
//
// [Check] works in stages. Package scan cuts the text into items, and those that are written in
// one way make a block. The rules choose a reading for each block: which value is the disc, how
// discs are numbered, which name is which peg. Each block is played, and package grade gives the
// verdict on the one that is the text's answer.
package movelist

import (
	"cmp"
	"errors"
	"io"
	"slices"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

// ErrNoMoves is the error for a text without a single move.
var ErrNoMoves = phrase.Error(`there are no moves: write one to a line, as in "Move disc 1 from A to C" or "A C"`)

// Check reads a move list up to its end or its first illegal move. An error
// means that there is no verdict: the list is empty, has a line that cannot be
// read or could mean two things, or the options are wrong.
func Check(r io.Reader, o Options) (Verdict, error) {
	c, err := newChecker(o)
	if err != nil {
		return Verdict{}, err
	}
	var v Verdict
	blocks, err := c.readBlocks(scan.New(r, c.names))
	if err == nil {
		v, err = c.judge(blocks)
	}
	return v, cmp.Or(c.stopped, err)
}

// readBlocks finds and plays the lists that might be a text's answer.
func (c *checker) readBlocks(scanner *scan.Scanner) ([]*block, error) {
	items := opening(scanner)
	c.long = scanner.Err == nil
	blocks := c.findBlocks(items)
	attempt := slices.IndexFunc(items, func(it *scan.Item) bool { return it.Is(scan.Broken | scan.Move | scan.Remark) })
	switch ended := errors.Is(scanner.Err, io.EOF); {
	case len(blocks) > mostBlocks:
		return nil, phrase.Error("the text has more than 100 lists of moves: check one on its own")
	case blocks == nil && attempt >= 0:
		return nil, errUnsure(items[attempt])
	case blocks == nil && c.long:
		return nil, phrase.Error("line {line}: no list of moves has begun by here", items[len(items)-1].Line)
	case blocks == nil && ended:
		return nil, ErrNoMoves
	case c.long:
		return blocks, follow(scanner, slices.MaxFunc(rivals(blocks), func(a, b *block) int { return a.lines.Last - b.lines.Last }))
	case ended, len(blocks) == 1 && blocks[0].Illegal != nil:
		return blocks, nil
	}
	return nil, scanner.Err
}
