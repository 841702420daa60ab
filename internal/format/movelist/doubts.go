package movelist

import (
	"slices"
	"sort"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle/phrase"
)

func errUnsure(it *scan.Item) error {
	if it.Kind == scan.Broken && it.Get(scan.From) != "" && it.Get(scan.To) == "" {
		return it.Unreadable(phrase.New("it does not say where the disc goes"))
	}
	return it.Unreadable(phrase.New(`write it as one whole move, such as "Move disc 1 from A to C", or start the line with // to make it a comment`))
}

// couldPlay reports whether an item makes a move: by its words, as a pair of pegs, or by the list's template.
func (b *block) couldPlay(it *scan.Item) bool {
	if it.Kind == scan.Comment || it.Kind == scan.Broken {
		return false
	}
	return it.Worded() || it.Kind == scan.Move && len(it.Values) <= 2 || it.Kind != scan.Prose && shapeOf(it) == shapeOf(b.moves[0])
}

// isRemark reports whether an item outside the list's style speaks of a move, and not of one beside it.
func (b *block) isRemark(it *scan.Item) bool {
	if b.style.kind == scan.Board || !b.couldPlay(it) {
		return false
	}
	at := sort.Search(len(b.moves), func(i int) bool { return b.moves[i].Order > it.Order })
	announces := at < len(b.moves) && sameMove(it, b.moves[at]) && it.Frame != b.moves[at].Frame
	recalls := at > 0 && sameMove(it, b.moves[at-1]) && (!resembles(it.Frame, b.moves[at-1].Frame) || b.frames[it.Frame] > 1)
	return !announces && !recalls
}

// isFact reports whether a remark tells of a move as made. Around a list, most only restate the task.
func (b *block) isFact(it *scan.Item) bool {
	beside := it.Order == b.moves[0].Order-1 || it.Order == b.moves[len(b.moves)-1].Order+1 || len(b.moves) < convincing
	return (it.Kind == scan.Move || it.Kind == scan.Wordy) && b.isRemark(it) &&
		(b.lines.holds(it.Line) || beside && (it.Get(scan.Disc) != "" && !it.Chatty || resembles(it.Frame, b.moves[0].Frame)))
}

// missed is an item near a failing list that may be one of its moves: a remark that
// would help it along, a broken move, or a scrap of one.
func (b *block) missed(best trial, o Options) *scan.Item {
	tries := 16
	for _, it := range b.others {
		if b.isRemark(it) && tries > 0 {
			tries--
			more := attempt(merged(b.moves, []*scan.Item{it}), o)
			if more.solved || more.played > best.played && b.isFact(it) || len(b.moves) < convincing && it.Kind == scan.Remark && !it.Heading {
				return it
			}
		}
		if (it.Kind == scan.Broken || b.isScrap(it)) && !it.Heading && (b.frames[it.Frame] == 1 || it.Frame == "") {
			return it
		}
	}
	return nil
}

// isScrap reports whether an item is a few words that name a peg, within the list
// or where it would go on.
func (b *block) isScrap(it *scan.Item) bool {
	if b.style.kind == scan.Board {
		return b.lines.holds(it.Line) && len(it.Values) > 0
	}
	goesOn := it.Line == b.lines.Last+1 && (b.failure == nil || b.played == 0)
	few := len(it.Values) < 4 && strings.Count(it.Frame, " ") <= strings.Count(b.moves[0].Frame, " ")+1
	return (b.lines.holds(it.Line) || goesOn) && few && !it.Worded() &&
		slices.ContainsFunc(b.pegs, func(peg string) bool { return slices.Contains(it.Values, scan.Value{Text: peg}) })
}

// isDamaged reports whether an item may be what is left of a move.
func (b *block) isDamaged(it *scan.Item) bool {
	move, count := &b.last, b.frames[it.Frame]
	isOurs := func(v scan.Value) bool {
		return slices.Contains(b.pegs, v.Text) || 0 < scan.Number(v.Text) && scan.Number(v.Text) <= b.discs
	}
	switch withEveryMove := it.Frame != "" && count >= convincing && 2*count >= b.frames[move.Frame] && it.Frame != move.Frame; {
	case it.Position != "" && move.Position != "":
		return strings.Trim(strings.ToUpper(it.Position), "ABC,0123456789") == ""
	case b.style.kind == scan.Board, it.Heading, it.Kind == scan.Comment, withEveryMove:
		return false
	case it.Kind == scan.Broken:
		return true
	case len(b.moves) < convincing && b.entries > 0 && it.Line > move.Line && (it.Kind == scan.Move || b.isRemark(it)):
		return true // so short a list may go on in other words
	case !b.lines.holds(it.Line) && !slices.ContainsFunc(it.Values, isOurs) && !isOurs(scan.Value{Text: strings.ToLower(it.Position)}):
		return false // a title or a total, which names none of the list's pegs and discs
	}
	return it.Kind != scan.Remark && (!it.Chatty || it.Frame != move.Frame || move.Chatty) && resembles(it.Frame, move.Frame) && (!it.Worded() || b.isRemark(it))
}
