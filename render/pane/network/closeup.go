package network

import (
	"math"
	"math/big"

	"hanoi/internal/app"
	"hanoi/internal/app/playback"
	"hanoi/internal/model/route"
	"hanoi/internal/palette"
	"hanoi/internal/words"
	"hanoi/puzzle"
	"hanoi/puzzle/phrase"
	"hanoi/render/paint"
	"hanoi/render/pane"
)

// A closeUp unfolds the graph around the current position: the route runs across
// it, and every other move fans out. Unlike in the whole, a large disc's edge is
// as short as a small one's, so each step is seen to take one edge.
type closeUp struct {
	listing *listing
	whole   whole

	plan    plan
	key     closeUpKey
	stretch stretch
	around  around
	// fan is the current position's, and left that of the one which the marker is leaving.
	fan, left []spoke
	// chosen is the move that the keys have reached among the others, or -1.
	chosen int
	// shift is how many edges the current position is to the right of the marker.
	shift float64
	inset paint.Layer[insetKey]
}

type closeUpKey struct {
	route                    *route.Route
	step                     *big.Int
	plan                     plan
	hidesPlan, blurred, calm bool
}

type insetKey struct {
	whole whole
	theme *palette.Theme
}

// A plan is where the parts of a close-up go.
type plan struct {
	stage, inset, legend paint.Rect
	// card is the size of the marker's card, and pitch the distance between those of the route.
	card  paint.XY
	pitch float64
	// cards is how many fit on either side, and row how many in the fan above or below.
	cards, row int
	// rise is how far the fan's cards are from the route.
	rise float64
}

// The other cards' sizes, as shares of the marker's, and the distance between the route's dots.
const (
	routeCard, fanCard = 0.78, 0.7
	dotPitch           = 24
)

func (u *closeUp) colours(f *pane.Frame) *colours {
	return newColours(u.listing, f, 1, f.Position().Discs())
}

func (u *closeUp) legend(c *paint.Canvas, f *pane.Frame) *pane.Legend {
	legend := pane.NewLegend(c, f)
	u.colours(f).explain(legend)
	return legend
}

func (u *closeUp) newPlan(f *pane.Frame) plan {
	p := plan{stage: stage(f).Inset(4, 2), legend: u.legend(nil, f).Rect()}
	aspect := 1.3
	if f.Problem().Rules.Pegs > 4 {
		aspect = 1.5
	}
	width := pane.Clamp(min(p.stage.W*0.24+18, p.stage.H*0.33*aspect), 56, 210)
	// A small pane gives all its room to the route's boards, if they have many pegs.
	cramped := f.Problem().Rules.Pegs > 12 && p.stage.H < 260
	if cramped {
		aspect, width = 1.1, pane.Clamp(min((p.stage.W-50)/(1+2*routeCard), p.stage.H*0.62), 56, 210)
	}
	p.card = paint.At(width, width/aspect)
	p.pitch = width*(1+routeCard)/2 + pane.Clamp(p.stage.W*0.075, 20, 64)
	p.cards = int(pane.Clamp((p.stage.W-width*routeCard)/2/p.pitch, 1, 3))
	p.rise = min(p.stage.H/2-p.card.Y*fanCard/2-2, p.card.Y*1.75)
	room := p.stage.W
	if u.whole != nil && p.stage.H > 380 && p.stage.W > 480 {
		const side = 92
		p.inset = paint.Rect{X: p.stage.X + 8, Y: p.stage.Bottom() - side, W: side, H: side}
		room -= 2 * (side + 12)
	}
	if cramped || p.rise < p.card.Y*(1+fanCard)/2+4 {
		p.rise = min(p.stage.H/2-6, p.card.Y*1.75)
	} else {
		p.row = int(pane.Clamp(room/(width*fanCard+24), 1, 5))
	}
	return p
}

// along is where the route is, a number of edges from the marker, and its card's size there.
func (p *plan) along(edges float64) (at paint.XY, size float64) {
	away := math.Abs(edges)
	beyond := max(away-float64(p.cards), 0)
	x := (away-beyond)*p.pitch + min(beyond, 1)*p.card.X*routeCard/2 + beyond*dotPitch
	size = (1 - (1-routeCard)*min(away, 1)) * max(1-beyond, 0)
	return p.stage.Centre().Add(paint.At(math.Copysign(x, edges), 0)), size
}

// A spoke is a move that leaves the route, and where it ends, from its position's place.
// Only a few have room for a card.
type spoke struct {
	move puzzle.Move
	end  paint.XY
	card *card
}

// shown is the size, from 0 to 1, of a spoke whose position is some edges from the marker.
// During a move a border sweeps across the pane, and the two fans keep to their own sides of it.
func (p *plan) shown(s spoke, edges float64) float64 {
	away, width := math.Abs(edges), p.card.X*fanCard
	if away == 0 {
		return 1
	}
	outwards := away*p.pitch + math.Copysign(1, edges)*s.end.X
	border := (2*away - 1) * (p.stage.W + width) / 2
	size := pane.Clamp((outwards-border)/(width/2), 0, pane.Smooth(4*(1-away)))
	hub, _ := p.along(edges)
	for _, plate := range [...]paint.Rect{p.inset, p.legend} {
		// A card shrinks rather than slide under a plate.
		if apart := hub.Add(s.end).Sub(plate.Centre()); s.card != nil && !plate.Empty() {
			size = min(size, max(0, (2*math.Abs(apart.X)-plate.W)/width, (2*math.Abs(apart.Y)-plate.H)/(p.card.Y*fanCard)))
		}
	}
	return size
}

// spread fans the other moves out, alternately above and below the route. Of
// very many it takes an even sample, which includes the chosen one.
func (u *closeUp) spread(f *pane.Frame) []spoke {
	const mostSpokes = 60
	p, others := &u.plan, u.around.others
	var rows [2][]puzzle.Move
	shown := min(len(others), mostSpokes, int(p.stage.W/9))
	for i := range shown {
		first, next := i*len(others)/shown, (i+1)*len(others)/shown
		if u.chosen >= first && u.chosen < next {
			first = u.chosen
		}
		rows[i%2] = append(rows[i%2], others[first])
	}
	var fan []spoke
	for side, row := range rows {
		cards, sign := min(len(row), p.row), float64(2*side-1)
		if !u.key.calm {
			cards = 0
		}
		placed := 0
		for i, m := range row {
			share := (float64(i)+0.5)/float64(len(row)) - 0.5
			s := spoke{move: m, end: paint.At(math.Sin(share*2)*p.pitch*0.95, sign*math.Cos(share*2)*p.rise)}
			if cards > 0 {
				// The dots keep to the gap between the route and the cards.
				gap := (p.card.Y/2 + p.rise - p.card.Y*fanCard/2) / 2
				s.end = paint.At(share*2*p.pitch*0.8, sign*(gap+(p.rise-gap)*0.1*math.Cos(share*5)))
			}
			if placed < cards && i == (2*placed+1)*len(row)/(2*cards) {
				x := (float64(placed) - float64(cards-1)/2) * min(max(p.card.X*fanCard+12, p.pitch*2/float64(cards)), p.pitch*1.1)
				end := paint.At(x, sign*p.rise)
				if r := paint.Around(p.stage.Centre().Add(end), p.card.X*fanCard, p.card.Y*fanCard); !pane.Overlaps(r, []paint.Rect{p.legend, p.inset}) {
					s.end, s.card = end, new(newCard(f.Problem().Rules, f.Position().After(m), m))
				}
				placed++
			}
			fan = append(fan, s)
		}
	}
	return fan
}

func (u *closeUp) update(f *pane.Frame) bool {
	// At a quicker pace than this, cards that come and go with each move would only flicker.
	const calmSpeed = 2.5
	key := closeUpKey{f.Route(), f.Step(), u.newPlan(f), f.HidesPlan(), f.Blurred(), !f.Playing() || f.Speed() <= calmSpeed}
	if u.shift = 1 - flight(f); f.Motion().Done.Cmp(f.Step()) == 0 {
		u.shift = -u.shift
	}
	if key == u.key {
		return false
	}
	if key.step != u.key.step {
		u.left = u.fan
	}
	u.key, u.plan, u.chosen = key, key.plan, -1
	u.around.follow(f, &u.stretch)
	u.fan = u.spread(f)
	return true
}

// vertices visits all that can be pointed at, with the room that each takes,
// until visit returns true.
func (u *closeUp) vertices(f *pane.Frame, visit func(room paint.Rect, v func() vertex) bool) {
	const dot = 18
	rules, p := f.Problem().Rules, &u.plan
	for k := -len(u.around.behind); k <= len(u.around.ahead); k++ {
		at, size := p.along(float64(k) + u.shift)
		if visit(paint.Around(at, max(p.card.X*size, dot), max(p.card.Y*size, 2*dot)), func() vertex {
			v := vertex{position: u.around.card(rules, k).position, at: at}
			if k != 0 {
				v.seek = app.Seek{Step: playback.Plus(f.Step(), int64(k))}
			}
			return v
		}) {
			return
		}
	}
	hub, _ := p.along(u.shift)
	for _, s := range u.fan {
		at, size := hub.Add(s.end), paint.At(10, dot)
		if s.card != nil {
			size = p.card.Mul(fanCard)
		}
		if visit(paint.Around(at, size.X, size.Y), func() vertex { return vertex{position: f.Position().After(s.move), at: at} }) {
			return
		}
	}
}

func (u *closeUp) vertexAt(at paint.XY, f *pane.Frame) (v vertex, found bool) {
	u.vertices(f, func(room paint.Rect, describe func() vertex) bool {
		if found = room.Holds(at); found {
			v = describe()
		}
		return found
	})
	return v, found
}

// place finds nothing: the only vertex that a close-up can have picked wears the marker.
func (u *closeUp) place(puzzle.Position) (paint.XY, bool) { return paint.XY{}, false }

// walk goes back and on along the route. Up and down choose another way on.
func (u *closeUp) walk(way paint.XY, f *pane.Frame) {
	switch others := u.around.others; {
	case way.Y != 0 && len(others) > 0:
		// One place past the others stands for the route.
		u.chosen = (u.chosen+1+int(way.Y)+len(others)+1)%(len(others)+1) - 1
		u.fan = u.spread(f)
	case way.X > 0 && u.chosen >= 0:
		f.Do(app.Move{From: others[u.chosen].From, To: others[u.chosen].To})
	case way.X > 0 && len(u.around.ahead) > 0 || way.X < 0 && len(u.around.behind) > 0:
		f.Do(app.StepBy(way.X))
	}
}

func (u *closeUp) caption(f *pane.Frame) string {
	switch {
	case u.chosen >= 0:
		disc, from, to := words.MoveParts(f.Problem().Rules, u.around.others[u.chosen])
		return words.Say("The right arrow moves {disc} from {from} to {to}", disc, from, to)
	case u.key.blurred:
		return words.Say("The route around the current position")
	}
	return words.Plural("The route, and the {n} legal move from here", "The route, and the {n} legal moves from here", phrase.Grouped(u.around.legal))
}

func (u *closeUp) release() { u.inset.Release() }
