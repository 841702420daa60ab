package ui

import (
	"math"
	"strings"

	"hanoi/internal/app/control"
	"hanoi/internal/palette"
	"hanoi/internal/words"
	"hanoi/render/paint"
)

// A Painter draws groups in the light of what the pointer and the keyboard are doing.
type Painter struct {
	*paint.Canvas
	Theme *palette.Theme
	// Hovered, Pressed and Focused are paths.
	Hovered, Pressed, Focused string
	// Editor holds the focused field's text.
	Editor *Editor
	// Asleep hides a presenter's buttons.
	Asleep bool
	// Captions puts a word under each icon, for a screen that has no tooltips.
	Captions bool

	code qrCode
}

const (
	radius = 9
	// inset makes neighbouring targets, which touch, look apart.
	inset = 3
	// leastLabel is how small a name is set before it is cut short.
	leastLabel = 10.5
)

// Group draws a group on its surface.
func (p *Painter) Group(g *Group) {
	switch g.Surface {
	case OnBar:
		p.Clipped(g.Rect, func() { p.Clear(p.Theme.Bar) })
		// The rule is on the side of the panes.
		rule := paint.Rect{X: g.Rect.X, Y: g.Rect.Y, W: g.Rect.W, H: 1}
		if g.Rect.Y == 0 || g.ID == WelcomeGroup {
			rule.Y = g.Rect.Bottom() - 1
		}
		p.Box(rule, 0, p.Theme.Line)
	case OnPlate:
		p.Plate(g.Rect, 12, p.Theme)
	}
	if g.Trouble {
		p.Box(paint.Rect{X: g.Rect.X + 6, Y: g.Rect.Y + 10, W: 3, H: g.Rect.H - 20}, 1.5, p.Theme.Error)
	}
	if g.View.Empty() {
		p.widgets(g.Widgets)
		return
	}
	p.widgets(g.Widgets[:g.fixed])
	p.Clipped(g.View, func() {
		p.widgets(g.Widgets[g.fixed:])
		p.Scrollbar(g.View, g.Scroll, g.Height, p.Theme)
	})
}

func (p *Painter) widgets(widgets []Widget) {
	for i := range widgets {
		w := &widgets[i]
		if w.Seen.Empty() || p.Asleep && w.Kind == control.Button && w.Skin != Filled || p.Asleep && w.ID == control.PlayID {
			continue
		}
		if !w.Pane {
			p.widget(w)
		}
		if w.Path == p.Focused {
			p.focusRing(w)
		}
	}
}

func (p *Painter) focusRing(w *Widget) {
	if !w.Pane {
		p.Outline(w.Rect, radius+inset, 2, p.Theme.Accent)
		return
	}
	// Four lines, since an outline would shade every pixel of the pane.
	r := w.Rect.Inset(2, 2)
	corners := [5]paint.XY{r.Corner(), paint.At(r.Right(), r.Y), paint.At(r.Right(), r.Bottom()), paint.At(r.X, r.Bottom()), r.Corner()}
	for i := range 4 {
		p.Line(corners[i], corners[i+1], 2, p.Theme.Accent)
	}
}

func (p *Painter) widget(w *Widget) {
	box := w.Rect.Inset(inset, inset)
	switch w.Kind {
	case control.Button:
		p.button(w, box)
	case control.Toggle:
		p.toggle(w, box)
	case control.Choice:
		p.choice(w, box)
	case control.Segments:
		p.segments(w, box)
	case control.Slider:
		p.slider(w)
	case control.Field, control.Area:
		p.field(w, box)
	case control.KeyNote:
		key := paint.Style{Face: paint.Medium, Size: 12.5, Colour: p.Theme.Text}.Shrunk(w.Value, 86)
		p.Tag(w.Value, paint.At(box.X+5, box.Centre().Y), key, p.Theme.Raised)
		box.CutLeft(100)
		p.Text(w.Name, paint.At(box.X, box.Centre().Y), smallStyle.In(p.Theme.Text).Shrunk(w.Name, box.W))
	case control.Progress:
		p.Box(w.Rect, 2, p.Theme.Hover)
		p.Box(paint.Rect{X: w.Rect.X, Y: w.Rect.Y, W: math.Max(w.Rect.W*w.Fraction, 4), H: w.Rect.H}, 2, p.Theme.Accent)
	case control.QRCode:
		p.code.draw(p.Canvas, w.Rect, w.Value)
	default:
		colour := [...]palette.Colour{Strong: p.Theme.Text, Soft: p.Theme.Soft, Accented: p.Theme.Accent}[w.tone]
		p.Lines(w.lines, paint.At(w.Rect.X+w.Rect.W*float64(w.style.Align), w.Rect.Y), w.style.In(colour))
	}
}

// background draws what a control stands on, and gives the colour to write on it.
func (p *Painter) background(w *Widget, box paint.Rect) palette.Colour {
	t, active := p.Theme, !w.Disabled && (w.Path == p.Hovered || w.Path == p.Pressed)
	fill, ink := t.Raised, t.Text
	switch {
	case w.Primary:
		fill, ink = t.Accent, t.OnAccent
		if active {
			fill = fill.Towards(t.Text, 0.2)
		}
	case active:
		fill = t.Hover
	case w.On:
	case w.Skin == Floating:
		fill = t.Bar
	case w.Skin != Filled:
		fill = palette.Colour{}
	}
	if w.Path == p.Pressed && !w.Disabled {
		box = box.Inset(1, 1)
	}
	if w.Skin == Floating {
		p.Box(box, radius, t.Line)
		box = box.Inset(1, 1)
	}
	if fill.A > 0 {
		p.Box(box, radius, fill)
	}
	switch {
	case w.Disabled:
		return t.Bar.Towards(t.Soft, 0.45)
	case w.On && !active:
		return t.Accent
	}
	return ink
}

func (p *Painter) button(w *Widget, box paint.Rect) {
	if !w.pill.Empty() {
		p.Box(w.pill.Inset(inset, inset), radius, p.Theme.Raised)
	}
	const iconRoom = 26
	ink := p.background(w, box)
	switch {
	case w.Terse:
		p.iconButton(w, box, ink)
	case w.Skin == Listed:
		top := paint.At(box.X+9, box.Centre().Y-float64(len(w.lines))*smallStyle.Leading()/2)
		name, style := labelStyle.Fit(w.Name, box.W-18, leastLabel)
		p.Text(name, top, style.In(ink))
		p.Lines(w.lines, top.Add(paint.At(0, 10)), smallStyle.In(p.Theme.Soft))
	case w.Icon != control.NoIcon && labelStyle.Width(w.Name)+iconRoom <= box.W-6:
		left := box.Centre().Sub(paint.At((labelStyle.Width(w.Name)+iconRoom)/2, 0))
		drawIcon(p.Canvas, w.Icon, left.Add(paint.At(9, 0)), ink)
		p.Text(w.Name, left.Add(paint.At(iconRoom, 0)), labelStyle.In(ink))
	default:
		p.Text(w.Name, box.Centre(), labelStyle.In(ink).Aligned(paint.Centre).Shrunk(w.Name, box.W-10))
	}
}

// iconButton leaves out a caption that would be too small to read.
func (p *Painter) iconButton(w *Widget, box paint.Rect, ink palette.Colour) {
	const leastCaption = 7.5
	room := box.W - 2
	margins := 4.0
	if w.Skin == Ghost && !w.On {
		// Without a plate, the word may use some of the gap between neighbours.
		room, margins = room+inset, 0
	}
	at, style := box.Centre(), paint.Style{Face: paint.Medium, Size: 9.5, Colour: ink, Align: paint.Centre}.Shrunk(w.Short, room)
	if p.Captions && w.Short != "" && style.Size >= leastCaption {
		style.Size = max(style.Shrunk(w.Short, room-margins).Size, leastCaption)
		p.Text(w.Short, paint.At(at.X, box.Bottom()-7.5), style)
		at.Y -= 6
	}
	drawIcon(p.Canvas, w.Icon, at, ink)
}

func (p *Painter) toggle(w *Widget, box paint.Rect) {
	track := paint.Around(box.CutRight(42).Centre(), 42, 24)
	fill, knob, at := p.Theme.Hover, p.Theme.Soft, paint.At(track.X+12, track.Centre().Y)
	if w.On {
		fill, knob, at.X = p.Theme.Accent, p.Theme.OnAccent, track.Right()-12
	}
	p.Box(track, 12, fill)
	p.Dot(at, 8.5, knob)
	p.Text(w.Name, paint.At(box.X, box.Centre().Y), bodyStyle.In(p.Theme.Text).Shrunk(w.Name, box.W-6))
}

func (p *Painter) choice(w *Widget, box paint.Rect) {
	ink := p.background(w, box)
	arrow := box.CutRight(30).Centre()
	p.Line(arrow.Add(paint.At(-5, -2)), arrow.Add(paint.At(-1, 2)), 1.7, p.Theme.Soft)
	p.Line(arrow.Add(paint.At(-1, 2)), arrow.Add(paint.At(3, -2)), 1.7, p.Theme.Soft)
	_, option := w.Chosen()
	title, style := labelStyle.Fit(option.Title, box.W-10, leastLabel)
	p.Text(title, paint.At(box.X+13, box.Centre().Y), style.In(ink))
}

func (p *Painter) segments(w *Widget, box paint.Rect) {
	p.Box(box, radius, p.Theme.Line)
	p.Box(box.Inset(1, 1), radius-1, p.Theme.Bar)
	box = box.Inset(3, 3)
	width := box.W / float64(len(w.Options))
	for i, option := range w.Options {
		cell, ink := box.CutLeft(width), p.Theme.Soft
		if option.Key == w.Value {
			p.Box(cell, radius-3, p.Theme.Hover)
			ink = p.Theme.Text
		} else if i > 0 && w.Options[i-1].Key != w.Value {
			// Without a rule, long titles would read as one.
			p.Box(paint.Around(paint.At(cell.X, cell.Centre().Y), 1, cell.H*0.55), 0, p.Theme.Line)
		}
		p.Text(option.Title, cell.Centre(), labelStyle.In(ink).Aligned(paint.Centre).Shrunk(option.Title, cell.W-8))
	}
}

func (p *Painter) slider(w *Widget) {
	track, colour := w.track(), p.Theme.Accent
	if w.Skin == Ghost {
		colour = p.Theme.Soft
	}
	at := func(fraction float64) paint.XY { return paint.At(track.X+track.W*fraction, track.Centre().Y) }
	p.Box(track, 2.5, p.Theme.Hover)
	p.Box(paint.Rect{X: track.X, Y: track.Y, W: track.W * w.Fraction, H: track.H}, 2.5, colour)
	for _, mark := range w.Marks {
		p.Line(at(mark).Sub(paint.At(0, 10)), at(mark).Add(paint.At(0, 10)), 3, p.Theme.Marker)
	}
	knob := 8.0
	if w.Path == p.Hovered || w.Path == p.Pressed {
		knob = 9.5
	}
	p.Dot(at(w.Fraction), knob, colour)
}

func (p *Painter) field(w *Widget, box paint.Rect) {
	editing := p.Editor.Path == w.Path
	text, style := w.Value, paint.Style{Face: paint.Mono, Size: 13.5, Colour: p.Theme.Text}
	if editing {
		text = p.Editor.Text
	}
	if w.Skin == Ghost && !editing {
		p.Text(w.caption, box.Centre(), labelStyle.In(p.Theme.Text).Aligned(paint.Centre).Shrunk(w.caption, w.Rect.W))
		return
	}
	p.Box(box, radius, p.Theme.Line)
	p.Box(box.Inset(1, 1), radius-1, p.Theme.Page)
	inside := box.Inset(9, 6)
	if text == "" {
		hint, soft := smallStyle.In(p.Theme.Soft).Fit(w.Detail, inside.W, leastLabel)
		p.Text(hint, paint.At(inside.X, inside.Y+13), soft)
	}
	// Only the text near the caret is laid out, however much was pasted.
	const shown = 1500
	caret := 0
	if editing {
		caret = p.Editor.Caret
	}
	before, after := text[max(caret-shown, 0):caret], text[caret:min(caret+shown, len(text))]
	p.Clipped(inside.Inset(-2, -2), func() {
		lines := strings.Split(before+after, "\n")
		row := strings.Count(before, "\n")
		x, y := style.Width(before[strings.LastIndexByte(before, '\n')+1:]), float64(row)*style.Leading()
		corner := inside.Corner().Add(paint.At(math.Min(inside.W-x, 0), 3.5+math.Min(inside.H-y-26, 0)))
		if editing && p.Editor.Selected {
			p.Box(paint.Rect{X: corner.X, Y: corner.Y, W: x, H: y + style.Leading()}, 2, p.Theme.Accent.Faded(0.3))
		}
		p.Lines(lines, corner, style)
		if editing {
			p.Box(paint.Rect{X: corner.X + x, Y: corner.Y + y, W: 1.5, H: style.Leading()}, 0, p.Theme.Accent)
		}
	})
}

// Tooltip names a widget, below it or above.
func (p *Painter) Tooltip(w *Widget, screen paint.Rect) {
	text := w.Name
	if w.Kind == control.Slider {
		text = w.Value
	} else if w.Key != "" {
		text = words.Say("{name}  ({key})", w.Name, control.KeyName(w.Key))
	}
	style := smallStyle.In(p.Theme.Page).Aligned(paint.Centre).Shrunk(text, screen.W-28)
	at := paint.At(w.Rect.Centre().X, w.Rect.Bottom()+15)
	if w.Rect.Y > screen.Centre().Y {
		at.Y = w.Rect.Y - 13
	}
	box := paint.Around(at, style.Width(text)+18, 26).KeptIn(screen.Inset(4, 4))
	p.Box(box, 6, p.Theme.Text)
	p.Text(text, box.Centre(), style)
}
