package movelist

import (
	"cmp"
	"errors"
	"io"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

// opening is as much of a text as is held to learn from.
func opening(scanner *scan.Scanner) (items []*scan.Item) {
	const mostItems, mostBytes = 1 << 15, 8 << 20
	for (len(items) < mostItems && scanner.Bytes < mostBytes || scanner.Err != nil) && scanner.Scan() {
		items = append(items, new(*scanner.Item))
	}
	return items
}

// follow plays the rest of a text that is too long to hold, as more of a block. The
// rest cannot be cut into blocks, so it is an error if it may hold another list: one that
// is announced, or any at all if the block fails. After a fault it reads only so far.
func follow(scanner *scan.Scanner, b *block) error {
	const mostAfterFault = 1 << 21
	last, gap := *b.moves[len(b.moves)-1], 1+(b.lines.Last-b.lines.First-1)/max(len(b.moves)-1, 1)
	var announced, resumes int
	for left := mostAfterFault; left > 0 && scanner.Scan(); {
		it := scanner.Item
		isMove := styleOf(it) == b.style
		switch {
		case it.Is(scan.Answer):
			announced = it.Line
		case announced > 0 && (isMove || it.Is(scan.Move) || it.Line > announced+convincing):
			return errLate(announced)
		case isMove && it.Line > last.Line+gap, !isMove && !it.Is(scan.Prose) && b.frames[it.Frame] == 0:
			resumes = cmp.Or(resumes, it.Line)
		}
		if !b.goesOn() {
			left--
		} else if !isMove {
			b.err = b.flaw(it)
		} else if !b.frames.echoes(&last, it) {
			b.play(it)
		}
		if isMove {
			last, b.lines.Last = *it, it.Line
		}
	}
	if !errors.Is(scanner.Err, io.EOF) && b.goesOn() {
		return scanner.Err
	} else if resumes > 0 && b.err == nil && !b.solved() {
		return errLate(resumes)
	}
	return b.err
}

func errLate(line int) error {
	return phrase.Error("line {line}: a list may start here, but a text this long must be one list: check that list on its own", line)
}
