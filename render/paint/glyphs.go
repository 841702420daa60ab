package paint

import (
	"image"
	"sync"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"hanoi/assets"
)

// A Face is one of the built-in fonts.
type Face uint8

// The faces.
const (
	Regular Face = iota
	Medium
	Mono
)

var fonts = sync.OnceValue(func() (parsed [3]*sfnt.Font) {
	for face, file := range assets.Fonts() {
		var err error
		if parsed[face], err = opentype.Parse(file); err != nil {
			panic("a built-in font does not parse: " + err.Error())
		}
	}
	return parsed
})

// advances caches widths in ems; they do not depend on the size.
var advances [3]struct {
	ascii [128]float64
	other map[rune]float64
}

func advance(face Face, r rune) float64 {
	cache := &advances[face]
	if r < 128 && cache.ascii[r] != 0 {
		return cache.ascii[r]
	}
	if width, found := cache.other[r]; found {
		return width
	}
	var width float64
	switch sourceOf(r) {
	case awaited:
		return 1
	case borrowed:
		width = fallback.Advance(r)
	case builtIn, missing:
		const em = 1024
		index, _ := fonts()[face].GlyphIndex(nil, r) // a missing character has the font's box
		units, _ := fonts()[face].GlyphAdvance(nil, index, fixed.I(em), font.HintingNone)
		width = float64(units) / 64 / em
	case narrowSpace:
		width = 0.23
	case invisible:
	}
	switch {
	case r < 128:
		cache.ascii[r] = width
	case cache.other == nil:
		cache.other = map[rune]float64{r: width}
	default:
		cache.other[r] = width
	}
	return width
}

const (
	atlasSide = 1024
	// Glyphs are kept at this many offsets within a pixel, for even spacing.
	phases = 3
)

type glyphKey struct {
	r           rune
	halfPixels  uint16
	face, phase uint8
}

// A glyph is a place in the atlas, and its offset from the pen.
type glyph struct {
	at     image.Rectangle
	offset image.Point
}

// A glyphAtlas packs glyphs in rows, and starts again when it is full.
type glyphAtlas struct {
	image     *ebiten.Image
	known     map[glyphKey]glyph
	faces     map[glyphKey]font.Face
	pen       image.Point
	rowHeight int
}

func newGlyphAtlas() glyphAtlas {
	return glyphAtlas{
		image: ebiten.NewImageWithOptions(image.Rect(0, 0, atlasSide, atlasSide), &ebiten.NewImageOptions{Unmanaged: true}),
		known: map[glyphKey]glyph{}, faces: map[glyphKey]font.Face{},
	}
}

func (c *Canvas) glyph(key glyphKey) glyph {
	a := &c.glyphs
	if g, found := a.known[key]; found {
		return g
	}
	var g glyph
	switch sourceOf(key.r) {
	case awaited:
		return g
	case borrowed:
		// One copy serves every face and phase.
		if plain := (glyphKey{r: key.r, halfPixels: key.halfPixels}); key != plain {
			g = c.glyph(plain)
		} else if mask := fallback.Mask(key.r, float64(key.halfPixels)/2); mask != nil {
			g = c.store(mask.Rect, mask, mask.Rect.Min)
		}
	case builtIn, missing:
		bounds, mask, maskAt, _, _ := a.face(key).Glyph(fixed.Point26_6{X: fixed.Int26_6(key.phase) * 64 / phases}, key.r)
		alpha, _ := mask.(*image.Alpha) // nil for a glyph that cannot be drawn
		g = c.store(bounds, alpha, maskAt)
	case invisible, narrowSpace:
	}
	a.known[key] = g
	return g
}

func (a *glyphAtlas) face(key glyphKey) font.Face {
	size := glyphKey{halfPixels: key.halfPixels, face: key.face}
	if a.faces[size] == nil {
		// NewFace has no way to fail with these options.
		a.faces[size], _ = opentype.NewFace(fonts()[key.face], &opentype.FaceOptions{Size: float64(key.halfPixels) / 2, DPI: 72})
	}
	return a.faces[size]
}

// store copies a mask into the atlas. Bounds are its place around the pen.
func (c *Canvas) store(bounds image.Rectangle, mask *image.Alpha, maskAt image.Point) glyph {
	if mask == nil || bounds.Empty() || max(bounds.Dx(), bounds.Dy()) > atlasSide {
		return glyph{}
	}
	pixels := make([]byte, 0, 4*bounds.Dx()*bounds.Dy())
	for y := range bounds.Dy() {
		for _, alpha := range mask.Pix[mask.PixOffset(maskAt.X, maskAt.Y+y):][:bounds.Dx()] {
			pixels = append(pixels, alpha, alpha, alpha, alpha)
		}
	}
	g := glyph{c.reserve(bounds.Size()), bounds.Min}
	c.glyphs.image.SubImage(g.at).(*ebiten.Image).WritePixels(pixels)
	return g
}

func (c *Canvas) reserve(size image.Point) image.Rectangle {
	a := &c.glyphs
	if a.pen.X+size.X > atlasSide {
		a.pen, a.rowHeight = image.Pt(0, a.pen.Y+a.rowHeight), 0
	}
	if a.pen.Y+size.Y > atlasSide {
		c.Flush()
		clear(a.known)
		clear(a.faces)
		a.pen, a.rowHeight = image.Point{}, 0
	}
	at := image.Rectangle{a.pen, a.pen.Add(size)}
	a.pen.X, a.rowHeight = at.Max.X+1, max(a.rowHeight, size.Y+1)
	return at
}
