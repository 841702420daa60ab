package network

import (
	"slices"
	"testing"

	"hanoi/render/paint"
	"hanoi/render/pane"
)

func TestDuringAMoveTheFansKeepCardsInViewAndApart(t *testing.T) {
	p := plan{stage: paint.Rect{W: 640, H: 540}, card: paint.At(170, 113), pitch: 200, cards: 1, inset: paint.Rect{X: 8, Y: 448, W: 92, H: 92}}
	var fan []spoke
	for _, x := range []float64{-133, 0, 133} {
		fan = append(fan, spoke{end: paint.At(x, -197), card: new(card)}, spoke{end: paint.At(x, 197), card: new(card)})
	}
	for percent := range 101 {
		taken := []paint.Rect{p.inset}
		for _, edges := range []float64{float64(percent) / 100, float64(percent)/100 - 1} {
			for _, s := range fan {
				hub, _ := p.along(edges)
				size := p.card.Mul(fanCard * p.shown(s, edges))
				r := paint.Around(hub.Add(s.end), size.X, size.Y).Inset(0.1, 0.1)
				if size.X < p.card.X*fanCard/2 {
					continue
				} else if pane.Overlaps(r, taken) {
					t.Fatalf("at %d%% a card at %v overlaps one of %v", percent, r, taken)
				}
				taken = append(taken, r)
			}
		}
		if inView := slices.DeleteFunc(taken[1:], func(r paint.Rect) bool { return !p.stage.Holds(r.Centre()) }); len(inView) < len(fan) {
			t.Errorf("at %d%% only %d cards are in view", percent, len(inView))
		}
	}
}
