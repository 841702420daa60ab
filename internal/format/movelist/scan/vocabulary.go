package scan

import (
	"maps"
	"slices"
	"strings"
)

// A class is the part that a token plays, or a set of them. No word is needed to read
// a list whose lines repeat: words give the direction, and tell a remark from a move.
type class uint32

const (
	unknown class = 1 << iota
	filler        // says nothing: "the", "then"
	verb
	discNoun
	pegNoun
	stepNoun
	from
	to
	onto    // "to", but only after a verb: "put it on C"
	via     // introduces the spare peg
	several // speaks of more than one disc
	tally   // introduces a count
	aside   // introduces something that is not played
	doubt   // makes a move less than a plain fact
	code    // a line of a program
	number
	name // a letter, or a word that names a peg
	junk // stands where a value might: "?", "1.5"
	arrow
	backArrow
	dash
	comma
	colon
	stop
	ellipsis
	opener
	closer
	comment

	word, value = number - 1, number | name
)

var vocabulary = index(map[class]string{
	filler: `the an and then now next finally first lastly it its is was be been gets has we you let us top topmost upper of over
		back again directly small smallest smaller medium large largest larger big biggest bigger size no nr num id index
		number номер please so empty single del el le la der die den das il`,
	verb: `move moves moved moving mov mv movedisk movedisc shift shifted shifting transfer transferred transfers transferring take
		takes took taken taking pick picked lift lifted remove removed put puts place placed places drop dropped carry go goes went pop push
		bewege verschiebe lege mover mueve mueva mova sposta déplacer déplace déplacez verplaats переместить перенести`,
	discNoun:  "disc disk ring plate piece block scheibe disco disque schijf диск",
	pegNoun:   "peg rod pole post tower stack pillar pin needle spindle stick column col pile position stand stab turm torre poste tour tige стержень стержня",
	stepNoun:  "step turn iteration schritt zug paso étape шаг",
	from:      "from off frompeg fromrod von desde da van depuis с со từ 从 從",
	to:        "to onto into towards toward topeg torod nach zu zum auf hacia al à vers naar на para sang đến 到 至",
	onto:      "on in at atop",
	via:       "via using through",
	several:   "discs disks rings plates pegs rods poles towers stacks all subtower numbered labelled labeled named",
	tally:     "total count cost length time elapsed seconds ms sum minimum ^",
	aside:     "objective example eg format rule rules note task problem initial initially legend means usage",
	doubt:     "not cannot can could would should must need needs want if never undo illegal invalid error don instead",
	code:      "print printf println cout console def return writeline sprintf",
	name:      "ii iii iv " + strings.Join(slices.Concat(slices.Collect(maps.Keys(roles)), slices.Collect(maps.Keys(Turns))), " "),
	junk:      "? % \uFFFD",
	arrow:     "→ ⟶ ⇒ ⟹ ↦ ⇨ ⇾ ➔ ➙ ➜ ➝ ➞ ➡ ➤ ⭢ ⮕ ► ▶",
	backArrow: "← ⟵ ⇐ ⬅",
	comma:     ", | 、 │ /", colon: ":", stop: ". ; ! 。", ellipsis: "… ⋮ ⋯", opener: "( [ {", closer: ") ] }",
})

// The roles that a peg's name may have.
const Source, Spare, Target, Left, Middle, Right = "source", "spare", "target", "left", "middle", "right"

var roles = index(map[string]string{
	Source: "source src start origin orig begin beg origen origem quelle départ depart",
	Spare:  "auxiliary auxilary auxillary aux spare helper help temp tmp temporary intermediate inter buffer extra other auxiliar hilf",
	Target: "destination dest dst des target tgt end finish final goal destino ziel arrivée arrivee",
	Left:   "left leftmost", Middle: "middle mid centre center", Right: "right rightmost",
})

// RoleOf is the role of a name such as "source" or "aux2", if it has one.
func RoleOf(name string) string { return roles[strings.TrimRight(name, digits)] }

// Turns are the directions round the pegs, as the step to the next peg.
var Turns = index(map[int]string{-1: "left l anticlockwise counterclockwise ccw", 1: "right r clockwise cw"})

var numberWords = index(map[string]string{
	"1": "one first", "2": "two second", "3": "three third", "4": "four fourth", "5": "five fifth",
	"6": "six", "7": "seven", "8": "eight", "9": "nine", "10": "ten",
})

const (
	digits  = "0123456789"
	colours = " white black red green yellow violet orange cyan pink teal lime navy "
	// shortWords are not pairs of pegs.
	shortWords = " ok hi no so go is it in on to of or we us my by up do if as at an oh "
)

func isAnyOf(word, list string) bool { return strings.Contains(list, " "+word+" ") }

func index[T comparable](lists map[T]string) map[string]T {
	meanings := map[string]T{}
	for meaning, list := range lists {
		for word := range strings.FieldsSeq(list) {
			meanings[word] = meaning
		}
	}
	return meanings
}
