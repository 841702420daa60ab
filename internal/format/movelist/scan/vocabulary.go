package scan

import "strings"

// A class is a set of parts that a token plays. No word is needed to read a list whose
// lines repeat: words give the direction, and tell a remark from a move.
type class uint64

const (
	// Words.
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

	colour
	numberWord

	// Values, and the words that name pegs by their place.
	number
	name
	Source
	Spare
	Target
	Left
	Right

	// Marks. Junk stands where a value might, and an edge is past either end of a line.
	junk
	arrow
	backArrow
	dash
	comma
	colon
	stop
	ellipsis
	opener
	closer
	edge

	// Traits: no space comes before it, it has a capital or has none, it is a value without a role.
	glued
	capital
	small
	free

	// What rules have found.
	disc   // a number that is called a disc
	peg    // a value that is called a peg
	origin // the value that a disc leaves
	goal   // the value that it goes to
	key    // it names a field or a row
	spoilt // part of its move is missing
	named  // the text uses it as a peg's name
	opens  // a clause starts here
	tuple  // it closes a tuple
	dropped

	word, value, traits, role, anything = number - 1, number | name, glued | capital | small, disc | origin | goal, ^class(0)
)

var vocabulary = index(map[class]string{
	filler: `the an and then now next finally first one lastly it its is was be been gets has we you let us top topmost upper of over
		back again directly small smallest smaller medium large largest larger big biggest bigger size no nr num id index
		number номер please so empty single del el le la der die den das il`,
	verb: `move moves moved moving mov mv movedisk movedisc shift shifted shifting transfer transferred transfers transferring take
		takes took taken taking pick picked lift lifted remove removed put puts place placed places drop dropped carry go goes went pop push
		bewege verschiebe lege mover mueve mueva mova sposta déplacer déplace déplacez verplaats переместить перенести`,
	discNoun: "disc disk ring plate piece block scheibe disco disque schijf диск",
	pegNoun:  "peg rod pole post tower stack pillar pin needle spindle stick column col pile position stand stab turm torre poste tour tige стержень стержня",
	stepNoun: "step turn iteration schritt zug paso étape шаг",
	from:     "from off frompeg fromrod von desde de da van depuis с со từ 从 從",
	to:       "to onto into towards toward topeg torod nach zu zum auf hacia al à vers naar на para sang đến 到 至",
	onto:     "on in at atop",
	via:      "via using through",
	several:  "discs disks rings discos disques scheiben plates pegs rods poles towers stacks all them subtower numbered labelled labeled named",
	tally:    "total count cost length time elapsed seconds ms sum minimum ^",
	aside: `objective example format rule rules note task problem initial initially legend means usage
		print printf println cout console def return writeline sprintf`,
	doubt: "not cannot can could would should must need needs want if never undo illegal invalid error don instead",

	colour:     "white black red green yellow violet orange cyan pink teal lime navy",
	numberWord: numberWords,

	name:          "ii iii iv anticlockwise counterclockwise ccw clockwise cw",
	name | Source: "source src start origin orig begin beg origen origem quelle départ depart",
	name | Spare: `auxiliary auxilary auxillary aux spare helper help temp tmp temporary intermediate inter buffer extra other auxiliar hilf
		middle mid centre center`,
	name | Target: "destination dest dst des target tgt end finish final goal destino ziel arrivée arrivee",
	name | Left:   "left leftmost", name | Right: "right rightmost",

	junk:      "?  \uFFFD",
	arrow:     "→ ⟶ ⇒ ⟹ ↦ ⇨ ⇾ ➔ ➙ ➜ ➝ ➞ ➡ ➤ ⭢ ⮕ ► ▶",
	backArrow: "← ⟵ ⇐ ⬅",
	comma:     ", | 、 │ /", colon: ":", stop: ". ; ! 。", ellipsis: "… ⋮ ⋯", opener: "( [ {", closer: ") ] }",
})

const place = Source | Spare | Target | Left | Right

// A Place is Source, Spare, Target, Left or Right.
type Place = class

// PlaceOf is the place that a name such as "source" or "aux2" gives its peg, or 0.
func PlaceOf(peg string) Place { return vocabulary[strings.TrimRight(peg, digits)] & place }

// Turns are the directions round the pegs, as the step to the next peg.
var Turns = index(map[int]string{-1: "left l anticlockwise counterclockwise ccw", 1: "right r clockwise cw"})

const (
	digits = "0123456789"
	// numberWords count to ten, and then again.
	numberWords = "one two three four five six seven eight nine ten first second third fourth fifth"
)

func index[T class | int](lists map[T]string) map[string]T {
	meanings := map[string]T{}
	for meaning, list := range lists {
		for word := range strings.FieldsSeq(list) {
			meanings[word] |= meaning
		}
	}
	return meanings
}
