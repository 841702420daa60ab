package network

import (
	"math"
	"strconv"

	"hanoi/internal/palette"
	"hanoi/internal/words"
	"hanoi/puzzle"
	"hanoi/render/paint"
	"hanoi/render/pane"
)

func (u *closeUp) draw(c *paint.Canvas, f *pane.Frame) {
	c.Clear(f.Theme.Page)
	p, colours := &u.plan, u.colours(f)
	if !f.Blurred() {
		c.Halo(p.stage.Centre(), p.card.X*0.85, f.Theme.Marker.Faded(0.4))
	}
	c.Clipped(p.stage.Inset(-4, -2), func() {
		if u.shift != 0 {
			u.drawFan(c, f, colours, u.left, u.shift-math.Copysign(1, u.shift))
		}
		u.drawFan(c, f, colours, u.fan, u.shift)
		u.drawRoute(c, f, colours)
	})
	u.drawInset(c, f)
	u.legend(c, f).Draw()
	drawCaption(c, f, u.caption(f))
	hub, _ := p.along(u.shift)
	for _, s := range u.fan {
		if u.chosen >= 0 && s.move == u.around.others[u.chosen] {
			next := f.Position().After(s.move)
			pane.Tip(c, f, hub.Add(s.end), next, next.String(), u.listing.remark(next))
		}
	}
}

// drawFan draws the moves that leave a position which is some edges from the marker.
func (u *closeUp) drawFan(c *paint.Canvas, f *pane.Frame, colours *colours, fan []spoke, edges float64) {
	// Cards too small to read are left as dots.
	const readable = 0.5
	p, rules, here := &u.plan, f.Problem().Rules, colours.of(f.Position())
	hub, _ := p.along(edges)
	if strength := pane.Smooth(1 - 8*math.Abs(edges)); strength > 0 && edges == u.shift {
		u.drawSides(c, f, colours, hub, strength)
	}
	for _, s := range fan {
		colour, end, shown := colours.edge(here, s.move), hub.Add(s.end), p.shown(s, edges)
		if s.card != nil && shown > readable {
			stroke(c, f, hub, end, 2.5*shown, colour, !rules.Joins(s.move.To, s.move.From))
		} else if strength := min(shown/readable, 1); strength > 0 {
			stroke(c, f, hub, end, 1.2, colour.Faded(0.55*strength), false)
			c.Dot(end, 2.6*strength, colour)
		}
	}
	for _, s := range fan {
		if end, shown := hub.Add(s.end), p.shown(s, edges); s.card != nil && shown > readable {
			size := p.card.Mul(fanCard * shown)
			r := paint.Around(end, size.X, size.Y)
			s.card.draw(c, f, r, u.frame(colours, s.card.position), 1)
			if shown > 0.9 && p.card.Y > 70 {
				// Where the edge meets the card.
				drawDisc(c, f, end.Towards(hub, min(r.H/2/math.Abs(s.end.Y), r.W/2/math.Abs(s.end.X))+11/s.end.Len()), s.move, colours.edge(here, s.move))
			}
		}
	}
}

// drawSides joins cards that lie side by side and are one move apart: those to
// which the same disc goes.
func (u *closeUp) drawSides(c *paint.Canvas, f *pane.Frame, colours *colours, hub paint.XY, strength float64) {
	rules, here := f.Problem().Rules, colours.of(f.Position())
	join := func(m, n puzzle.Move, p, q paint.XY) {
		if !rules.Joins(m.To, n.To) {
			m, n, p, q = n, m, q, p
		}
		if m.Disc > 0 && n.Disc > 0 && m.From == n.From && rules.Joins(m.To, n.To) {
			stroke(c, f, p, q, 1.5, colours.edge(here, m).Faded(0.5*strength), !rules.Joins(n.To, m.To))
		}
	}
	last, _ := u.around.move(0)
	next, _ := u.around.move(1)
	left, _ := u.plan.along(u.shift - 1)
	right, _ := u.plan.along(u.shift + 1)
	for _, above := range []bool{true, false} {
		m, at := last.Reversed(), left
		for _, s := range u.fan {
			if s.card != nil && (s.end.Y < 0) == above {
				join(m, s.move, at, hub.Add(s.end))
				m, at = s.move, hub.Add(s.end)
			}
		}
		if at != left {
			join(m, next, at, right)
		}
	}
}

func (u *closeUp) frame(colours *colours, p puzzle.Position) palette.Colour {
	if colours.byVertex() {
		return colours.vertex(colours.of(p))
	}
	return colours.theme.Line.Towards(colours.theme.Soft, 0.25)
}

// drawDisc writes on an edge the disc that it moves.
func drawDisc(c *paint.Canvas, f *pane.Frame, at paint.XY, m puzzle.Move, colour palette.Colour) {
	number, style := strconv.Itoa(m.Disc), paint.Style{Face: paint.Medium, Size: 12, Colour: colour.Ink(), Align: paint.Centre}
	chip := paint.Around(at, max(style.Width(number)+7, 18), 18)
	c.Box(chip.Inset(-1.5, -1.5), 11, f.Theme.Page)
	c.Box(chip, 9, colour)
	c.Text(number, at, style)
}

func (u *closeUp) drawRoute(c *paint.Canvas, f *pane.Frame, colours *colours) {
	p, a, rules := &u.plan, &u.around, f.Problem().Rules
	marker, here := p.stage.Centre(), colours.of(f.Position())
	first, _ := p.along(u.shift - float64(len(a.behind)))
	last, _ := p.along(u.shift + float64(len(a.ahead)))
	stroke(c, f, marker, last, 9, pane.Ahead(f.Theme), false)
	stroke(c, f, first, marker, 9, f.Theme.Route, false)
	for k := 1 - len(a.behind); k <= len(a.ahead); k++ {
		m, _ := a.move(k)
		from, before := p.along(float64(k-1) + u.shift)
		to, after := p.along(float64(k) + u.shift)
		from.X, to.X = from.X+before*p.card.X/2, to.X-after*p.card.X/2
		colour := colours.edge(here, m)
		stroke(c, f, from, to, 4, colour, false)
		if !rules.Joins(m.To, m.From) {
			pane.OneWay(c, to.Sub(paint.At(47, 0)), to.Add(paint.At(33, 0)), 3, colour)
		}
		if at := from.Towards(to, 0.5); before+after > routeCard+0.3 && p.stage.Holds(at) {
			// The number stands clear of a short edge, and makes way for the marker.
			if to.X-from.X < 40 {
				at.Y -= 17
			} else {
				at.Y -= 28 * pane.Smooth(2-at.Sub(marker).Len()/25)
			}
			// It goes over the cards.
			defer drawDisc(c, f, at, m, colour)
		}
	}
	if u.shift != 0 {
		pane.Marker(c, f, marker)
	}
	for k := -len(a.behind); k <= len(a.ahead); k++ {
		edges := float64(k) + u.shift
		at, size := p.along(edges)
		if size*p.card.Y < 12 {
			c.Dot(at, 7, f.Theme.Page)
			c.Dot(at, 5, colours.vertex(-1))
			continue
		}
		shown, r, near := a.card(rules, k), paint.Around(at, p.card.X*size, p.card.Y*size), pane.Smooth(1-1.8*math.Abs(edges))
		shown.draw(c, f, r, u.frame(colours, shown.position).Towards(f.Theme.Marker, near), 1+2.5*near)
		if end := endName(f, shown.position); end != "" && size > 0.5 {
			c.Tag(end, paint.At(at.X, r.Y-4), paint.Style{Face: paint.Medium, Size: 11, Colour: f.Theme.Page, Align: paint.Centre}, f.Theme.Text)
		}
	}
}

func endName(f *pane.Frame, p puzzle.Position) string {
	switch {
	case p.Equal(f.Problem().Goal):
		return words.Say("goal")
	case p.Equal(f.Problem().Start):
		return words.Say("start")
	}
	return ""
}

// drawInset shows where in the whole the marker is.
func (u *closeUp) drawInset(c *paint.Canvas, f *pane.Frame) {
	plate := u.plan.inset
	if plate.Empty() {
		return
	}
	box := plate.Inset(9, 9)
	c.Clipped(plate, func() {
		u.inset.Draw(c, plate, insetKey{u.whole, f.Theme}, 1, func() {
			c.Clear(f.Theme.Page)
			c.Outline(plate, 9, 1, f.Theme.Line)
			u.whole.drawSmall(c, f, box)
		})
	})
	at := u.whole.placeSmall(f, box)
	c.Dot(at, 5.5, f.Theme.Page)
	c.Dot(at, 4, f.Theme.Marker)
}
