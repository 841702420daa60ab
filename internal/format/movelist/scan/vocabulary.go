package scan

import "strings"

// A class is a set of parts that a token plays. No word is needed to read a list whose
// lines repeat: words give the direction, and tell a remark from a move.
type class uint64

// The classes that no spelling gives.
const (
	unknown class = 1 << iota
	number
	dash
	edge // past either end of a line

	glued   // no space comes before it
	capital // it has a capital letter
	small   // it is one small letter
	free    // a value without a role
	disc    // a number that is called a disc
	peg     // a value that is called a peg
	origin  // the value that a disc leaves
	goal    // the value that it goes to
	key     // it names a field or a row
	spoilt  // part of its move is missing
	named   // the text uses it as a peg's name
	opens   // a clause starts here
	tuple   // it closes a tuple
	dropped

	traits, role, anything = glued | capital | small, disc | origin | goal, ^class(0)
)

var vocabulary, lastClass = map[string]class{}, dropped

// newClass adds some words or marks to the vocabulary, as a class of their own.
func newClass(list string) class {
	lastClass <<= 1
	for text := range strings.FieldsSeq(list) {
		vocabulary[text] |= lastClass
	}
	return lastClass
}

var (
	// A filler says nothing.
	filler = newClass(`the an and then now next finally first one lastly it its is was be been gets has we you let us top topmost upper of over
		back again directly small smallest smaller medium large largest larger big biggest bigger size no nr num id index
		number номер please so empty single del el le la der die den das il`)
	verb = newClass(`move moves moved moving mov mv movedisk movedisc shift shifted shifting transfer transferred transfers transferring take
		takes took taken taking pick picked lift lifted remove removed put puts place placed places drop dropped carry go goes went pop push
		bewege verschiebe lege mover mueve mueva mova sposta déplacer déplace déplacez verplaats переместить перенести`)
	discNoun = newClass("disc disk ring plate piece block scheibe disco disque schijf диск")
	pegNoun  = newClass("peg rod pole post tower stack pillar pin needle spindle stick column col pile position stand stab turm torre poste tour tige стержень стержня")
	stepNoun = newClass("step turn iteration schritt zug paso étape шаг")
	from     = newClass("from off frompeg fromrod von desde de da van depuis с со từ 从 從")
	to       = newClass("to onto into towards toward topeg torod nach zu zum auf hacia al à vers naar на para sang đến 到 至")
	onto     = newClass("on in at atop")     // only after a verb: "put it on C"
	via      = newClass("via using through") // introduces the spare peg
	several  = newClass("discs disks rings discos disques scheiben plates pegs rods poles towers stacks all them subtower numbered labelled labeled named")
	tally    = newClass("total count cost length time elapsed seconds ms sum minimum ^")
	// An aside introduces something that is not played, and a doubt makes a move less than a plain fact.
	aside = newClass(`objective example format rule rules note task problem initial initially legend means usage
		print printf println cout console def return writeline sprintf`)
	doubt      = newClass("not cannot can could would should must need needs want if never undo illegal invalid error don instead")
	colour     = newClass("white black red green yellow violet orange cyan pink teal lime navy")
	numberWord = newClass(numberWords)
	word       = unknown | filler | verb | discNoun | pegNoun | stepNoun | from | to | onto | via | several | tally | aside | doubt | colour | numberWord

	// Every letter is a name too, and so is every place.
	name   = newClass("ii iii iv anticlockwise counterclockwise ccw clockwise cw")
	Source = newClass("source src start origin orig begin beg origen origem quelle départ depart")
	Spare  = newClass(`auxiliary auxilary auxillary aux spare helper help temp tmp temporary intermediate inter buffer extra other auxiliar hilf
		middle mid centre center`)
	Target       = newClass("destination dest dst des target tgt end finish final goal destino ziel arrivée arrivee")
	Left, Right  = newClass("left leftmost"), newClass("right rightmost")
	place, value = Source | Spare | Target | Left | Right, number | name

	junk                     = newClass("?  \uFFFD") // stands where a value might
	arrow, backArrow         = newClass("→ ⟶ ⇒ ⟹ ↦ ⇨ ⇾ ➔ ➙ ➜ ➝ ➞ ➡ ➤ ⭢ ⮕ ► ▶"), newClass("← ⟵ ⇐ ⬅")
	comma, colon, stop       = newClass(", | 、 │ /"), newClass(":"), newClass(". ; ! 。")
	ellipsis, opener, closer = newClass("… ⋮ ⋯"), newClass("( [ {"), newClass(") ] }")
)

// A Place is Source, Spare, Target, Left or Right.
type Place = class

// PlaceOf is the place that a name such as "source" or "aux2" gives its peg, or 0.
func PlaceOf(peg string) Place { return vocabulary[strings.TrimRight(peg, digits)] & place }

// Turns are the directions round the pegs, as the step to the next peg.
var Turns = map[string]int{"left": -1, "l": -1, "anticlockwise": -1, "counterclockwise": -1, "ccw": -1, "right": 1, "r": 1, "clockwise": 1, "cw": 1}

const digits = "0123456789"

// numberWords count to ten, and then again.
const numberWords = "one two three four five six seven eight nine ten first second third fourth fifth"
