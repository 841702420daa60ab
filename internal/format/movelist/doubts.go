package movelist

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

func errUnsure(it *scan.Item) error {
	if it.Is(scan.Broken) && it.Get(scan.To) == "" && (it.Get(scan.From) != "" || strings.HasSuffix(it.Frame, "> ")) {
		return it.Unreadable(phrase.New("it does not say where the disc goes"))
	}
	return it.Unreadable(phrase.New(`write it as one whole move, such as "Move disc 1 from A to C", or start the line with // to make it a comment`))
}

// neighbours are the list's moves before and after an item, or its first or last move twice.
func (b *block) neighbours(it *scan.Item) (before, after *scan.Item) {
	i := sort.Search(len(b.moves), func(i int) bool { return b.moves[i].Order > it.Order })
	return b.moves[max(i-1, 0)], b.moves[min(i, len(b.moves)-1)]
}

// isRemark reports whether an item outside the list's style speaks of a move, and not of one beside it.
func (b *block) isRemark(it *scan.Item) bool {
	before, after := b.neighbours(it)
	playable := it.Worded() || it.Is(scan.Move) || it.Is(scan.Wordy) && it.Shape == before.Shape
	echo := sameMove(it, after) && it.Order < after.Order || sameMove(it, before) && b.frames[it.Frame] > 1
	return playable && !echo && b.style.kind != scan.Board && !it.Is(scan.Comment|scan.Broken)
}

// isFact reports whether a remark tells of a move as made. Around a list, most only restate the task.
func (b *block) isFact(it *scan.Item) bool {
	before, after := b.neighbours(it)
	beside := it.Order == after.Order-1 || it.Order == before.Order+1 || len(b.moves) < convincing
	likeAMove := it.Is(scan.Move) || it.Get(scan.Disc) != "" && !it.Chatty || resembles(it.Frame, before.Frame)
	return !it.Is(scan.Remark) && b.isRemark(it) && (b.lines.holds(it.Line) || beside && likeAMove)
}

// isRoutine reports whether an item is a heading, or something that comes with every move.
func (b *block) isRoutine(it *scan.Item) bool {
	usual := b.moves[0].Frame
	cutShort := it.Get(scan.From) != "" && strings.HasPrefix(usual, it.Frame) && !it.Worded() // "from: A, to:"
	return it.Heading && !cutShort || it.Frame != "" && it.Frame != usual && b.frames[it.Frame] >= max(convincing, b.frames[usual]/2)
}

func (b *block) isPeg(v scan.Value) bool { return !v.IsDisc && slices.Contains(b.pegs, v.Text) }

// isDamaged reports whether an item in or next to the list may be what is left of a move.
func (b *block) isDamaged(it *scan.Item) bool {
	move, _ := b.neighbours(it)
	isOurs := func(v scan.Value) bool {
		return b.isPeg(v) || 0 < scan.Number(v.Text) && scan.Number(v.Text) <= b.Discs
	}
	isCount := scan.IsNumber(it.Position) && (it.Line < b.lines.First || scan.Number(it.Position) >= b.Played)
	switch outside := !b.lines.holds(it.Line); {
	case outside && isCount:
		return false
	case it.Position != "" && move.Position != "": // "ACB" among pairs
		return strings.Trim(strings.ToUpper(it.Position), "ABC,0123456789") == ""
	case b.style.kind == scan.Board, it.Is(scan.Comment | scan.Remark), b.isRoutine(it):
		return false
	case it.Is(scan.Broken) && (!outside || it.Frame != "" || !move.Worded()):
		return true
	case outside && !slices.ContainsFunc(it.Values, isOurs):
		return false
	}
	return resembles(it.Frame, move.Frame) && (!it.Worded() || b.isRemark(it))
}

// isPlain reports whether a block that the rules do not bear out is a list all the same:
// it has no unknown words, or its known ones or its pegs' letters say so.
func (b *block) isPlain() bool {
	lettered := b.Played > 0 && b.pegs != nil && namingOf(slices.Max(b.pegs)) == byLetter
	return b.style.kind.Is(scan.Move|scan.Board) || len(b.moves) >= convincing && (b.moves[0].Worded() || lettered)
}

// isScrap reports whether an item, within the list or where it would go on, is a piece of a move or of a board.
func (b *block) isScrap(it *scan.Item) bool {
	usual, inside := b.moves[0].Frame, b.lines.holds(it.Line) && (it.Order > b.moves[0].Order || it.Is(scan.Broken))
	startsAlike := it.Frame != "" && strings.HasPrefix(usual, it.Frame[:2])
	goesOn := it.Line == b.lines.Last+1 && b.Illegal == nil && (startsAlike || !b.last)
	switch _, next := b.neighbours(it); {
	case !inside && !goesOn, b.isRoutine(it):
		return false
	case it.Is(scan.Broken), b.style.kind == scan.Board && it.Values != nil && next.Line != it.Line:
		return true
	}
	few := len(it.Values) < 4 && strings.Count(it.Frame, " ") <= strings.Count(usual, " ")+1
	return few && !it.Worded() && (slices.ContainsFunc(it.Values, b.isPeg) || inside && startsAlike && it.Values != nil)
}

// flaw is the error for an item, in or next to the list, that says that moves are left out or is a damaged one.
func (b *block) flaw(it *scan.Item) error {
	if it.Is(scan.Abridged) && it.Order > b.moves[0].Order {
		return phrase.Error("line {line} says that moves are left out: give the whole list", it.Line)
	} else if b.lines.distance(it.Line) <= 1 && it.Stacks == nil && b.isDamaged(it) {
		return errUnsure(it)
	}
	return nil
}

// firstFlaw is the first that comes before the list stops, or before other moves follow it.
func (b *block) firstFlaw() error {
	starts, ends := b.Played >= convincing, b.last && b.solved()
	for _, it := range b.others {
		// A list that starts well lacks no first move, and a solution no last one.
		title, total := it.Line < b.lines.First, it.Line > b.lines.Last && ends && !it.Is(scan.Abridged)
		if !b.goesOn() && it.Order > b.moves[max(b.entries-1, 0)].Order {
			break
		} else if starts && (title || total) && it.Get(scan.From)+it.Get(scan.To) == "" {
			continue
		} else if err := b.flaw(it); err != nil || it.Line > b.lines.Last && it.Is(scan.Move) && it.Worded() {
			return err
		}
	}
	return nil
}

// doubt is why a list should have no verdict: it has a flaw, nothing shows that it is
// a list, or it fails or is very short and something near it may be one of its moves.
func (c *checker) doubt(b *block) error {
	if err := cmp.Or(b.firstFlaw(), b.err); err != nil {
		return err
	}
	solved, short, tries := b.solved(), len(b.moves) < convincing, 16
	if !solved && b.Played < convincing && c.columns == "" && !b.isPlain() {
		return errColumns(b.moves[0])
	}
	for _, it := range b.others {
		// A move or two may go on in other words, or stand beside a list that could not be read.
		goesOn := short && it.Order > b.moves[0].Order && !it.Heading && (it.Is(scan.Move) || b.isRemark(it))
		unread := short && len(it.Values) > 1 && b.frames[it.Frame] > convincing
		if goesOn || unread || (!solved || !b.last && it.Line == b.lines.Last+1) && b.isScrap(it) {
			return errUnsure(it)
		} else if (short || !solved || b.lines.holds(it.Line) && !b.isRoutine(it)) && b.isRemark(it) && tries > 0 {
			if tries--; c.gainsFrom(b, it) {
				return errUnsure(it)
			}
		}
	}
	return nil
}

// gainsFrom reports whether the list would fare better with an item as one of its moves.
func (c *checker) gainsFrom(b *block, it *scan.Item) bool {
	more := c.attempt(merged(b.moves, it))
	if b.solved() {
		return more.solved() && more.Largest > b.Largest
	}
	return len(more.pegs) == len(b.pegs) && (more.solved() || more.Played > b.Played && b.isFact(it))
}

// resembles reports whether a frame is most of another, or that one slightly changed.
// A word that has lost letters still counts as itself.
func resembles(frame, whole string) bool {
	missing := strings.Fields(whole)
	size, extra := len(missing), 0
	for word := range strings.FieldsSeq(frame) {
		if i := slices.IndexFunc(missing, func(other string) bool { return strings.Contains(other, word) }); i >= 0 {
			missing = slices.Delete(missing, i, i+1)
		} else {
			extra++
		}
	}
	shared := size - len(missing)
	return extra == 0 && 2*shared >= size || extra <= 2 && len(missing) <= 2 && shared > extra
}
