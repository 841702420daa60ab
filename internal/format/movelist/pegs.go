package movelist

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"hanoi/internal/format/movelist/scan"
	"hanoi/puzzle"
	"hanoi/puzzle/phrase"
)

// The kinds of name that a list may give its pegs.
const byLetter, byNumber, byWord = 0, 1, 2

func namingOf(name string) int {
	if scan.IsNumber(name) {
		return byNumber
	} else if len(name) <= 1 || strings.Trim(name, "iv") == "" { // or Roman
		return byLetter
	}
	return byWord
}

// show names a peg or a disc as the list does.
func show(place scan.Value) phrase.Phrase {
	if place.IsDisc {
		return phrase.New("disc {size}", place.Text)
	} else if namingOf(place.Text) == byWord {
		return phrase.Verbatim(puzzle.Quote(place.Text))
	}
	return phrase.New("peg {peg}", strings.ToUpper(place.Text))
}

func countPegs(pegs int) phrase.Phrase {
	return phrase.Plural("{count} peg", "{count} pegs", pegs, pegs)
}

// An order is a list's name for each peg. One that the list never uses may be empty.
type order []string

// counting is the letters from A, or the numbers from 1 unless the names have a 0.
func counting(names []string, pegs int) (o order) {
	for i := range pegs {
		if slices.Contains(names, "0") {
			o = append(o, strconv.Itoa(i))
		} else if len(names) > 0 && scan.IsNumber(names[0]) {
			o = append(o, strconv.Itoa(i+1))
		} else {
			o = append(o, string(rune('a'+i%26)))
		}
	}
	return o
}

// describe says how names are matched to pegs, or nothing if that is plain.
func (o order) describe(names []string) phrase.Phrase {
	var matches []phrase.Phrase
	for i, name := range o {
		if peg := puzzle.Peg(i).Name(len(o)); slices.Contains(names, name) && !strings.EqualFold(name, peg) {
			matches = append(matches, phrase.New("{name} is {peg}", show(scan.Value{Text: name}), peg))
		}
	}
	if len(matches) > 0 && scan.IsNumber(o[0]) && slices.Equal(o, counting(o, len(o))) {
		return matches[0]
	}
	return listOf(matches)
}

// pegsUsed is the size of the board of a list that came without a puzzle. Besides an unnamed
// start, pegs that the list never uses count only where they would not shorten it.
func (v mentions) pegsUsed() int {
	pegs, all, last := max(3, len(v.names)), counting(v.names, 26), 0
	for _, name := range v.names {
		last = max(last, slices.Index(all, name), scan.Number(name)-scan.Number(all[0]))
	}
	if v.sides() == nil && last < puzzle.MaxPegs && (v.start == "" && last == pegs && !slices.Contains(v.names, all[0]) || v.start == all[0] && v.moves <= 2*len(v.names)-3) {
		return max(pegs, last+1)
	}
	return pegs
}

// Initials that programs use for source, spare and target, or for left, middle and right.
var initials = strings.Fields("sad std shd sid smd sbd sat sht smt sae sme fat fvt fut oad sed lmr lcr")

// sides has the name for each place, or is nil unless every name has one.
func (v mentions) sides() map[scan.Place]string {
	all, sides := strings.Join(v.names, ""), map[scan.Place]string{}
	for _, name := range v.names {
		sides[scan.PlaceOf(name)] = name
	}
	i := slices.IndexFunc(initials, func(set string) bool { return strings.Trim(all, set) == "" })
	switch {
	case sides[0] == "" && all != "":
		return sides
	case i < 0 || len(all) != len(v.names) || strings.Trim(all, "abcde") == "":
		return nil
	case initials[i][0] == 'l':
		return map[scan.Place]string{scan.Left: "l", scan.Right: "r"}
	}
	return map[scan.Place]string{scan.Source: initials[i][:1], scan.Target: initials[i][2:]}
}

// place puts some names on the given pegs, and the rest in alphabetical order on the others.
func (v mentions) place(pegs int, fixed map[puzzle.Peg]string) order {
	o := make(order, pegs)
	for peg, name := range fixed {
		o[peg] = name
	}
	rest := slices.SortedFunc(slices.Values(v.names), func(a, b string) int { return cmp.Or(scan.Number(a)-scan.Number(b), strings.Compare(a, b)) })
	rest = slices.DeleteFunc(rest, func(name string) bool { return slices.Contains(o, name) })
	for peg := range o {
		// An end that the list leaves unnamed is filled only if the names need it.
		if _, isEnd := fixed[puzzle.Peg(peg)]; o[peg] == "" && len(rest) > 0 && (!isEnd || len(v.names) >= pegs) {
			o[peg], rest = rest[0], rest[1:]
		}
	}
	return o
}

// orders lists the ways to match a list's names to a puzzle's pegs, the usual one first.
// They are arbitrary if the names hint at no order. An open puzzle must take every name.
func (v mentions) orders(start, goal puzzle.Position, open bool) (all []order, arbitrary bool) {
	pegs, names, sides, last := start.Pegs(), v.names, v.sides(), puzzle.Peg(start.Pegs()-1)
	source, startsAsTower := start.TowerPeg()
	target, endsAsTower := goal.TowerPeg()
	if !startsAsTower || !endsAsTower || source == target || sides[scan.Left]+sides[scan.Right] != "" {
		source, target = 0, last
	}
	own := counting(names, pegs)
	onBoard := len(those(names, func(name string) bool { return slices.Contains(own, name) }))
	switch {
	case sides != nil && (pegs == 3 || namingOf(names[0]) == byWord):
		return []order{v.place(pegs, map[puzzle.Peg]string{source: cmp.Or(sides[scan.Left], sides[scan.Source]), target: cmp.Or(sides[scan.Right], sides[scan.Target])})}, false
	case !open && own[0] == "1" && !slices.Contains(names, own[last]):
		return []order{own, counting([]string{"0"}, pegs)}, false
	case onBoard == len(names), !open && (onBoard > 0 || scan.IsNumber(names[0])):
		return []order{own}, false
	case namingOf(names[0]) != byWord && len(names) >= pegs:
		return []order{v.place(pegs, nil)}, false
	}
	// Any name could be any peg, but only the two ends of the route matter.
	for _, first := range append([]string{v.start}, names[:min(len(names), 4)]...) {
		for _, end := range append([]string{v.end, ""}, names[:min(len(names), 4)]...) {
			if first != end && (!open || all == nil) {
				all = append(all, v.place(pegs, map[puzzle.Peg]string{source: first, target: end}))
			}
		}
	}
	return all, true
}
