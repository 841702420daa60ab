package movelist_test

import (
	"os"
	"strings"
	"testing"

	"hanoi/internal/format/movelist"
)

func TestWhatSurroundsTheMovesDoesNotChangeTheVerdict(t *testing.T) {
	rows := []string{"Move disk %d from %f to %t", "Move %f to %t", "%f -> %t", "%f %t", "(%f, %t)", "Disk %d: %f -> %t", "Move disk %d to %t"}
	layouts := map[string]string{"before each move": "«PARTROW»", "after each move": "«ROWPART»", "above the list": "PART\n«ROW»", "below the list": "«ROW»\nPART"}
	lists := map[string]string{"solved in 7": "1AC 2AB 1CB 3AC 1BA 2BC 1AC", "illegal at 6": "1AC 2AB 1CB 3AC 1BC 2BC 1CA"}
	for _, section := range strings.Split(string(must(os.ReadFile("testdata/surroundings.txt"))), "\n=== ")[1:] {
		parts := strings.Split(strings.TrimSpace(section), "\n")
		for _, part := range parts[1:] {
			part = strings.NewReplacer(`\n`, "\n", "$A", "A", "$B", "B", "$C", "C").Replace(part[1 : len(part)-1])
			for _, row := range rows {
				d := document{pegs: abc, text: strings.NewReplacer("PART", part, "ROW", row).Replace(layouts[parts[0]])}
				for want, moves := range lists {
					// With no word or arrow in a row, what follows it may be more of its values.
					unsure := parts[0] == "after each move" && strings.Trim(row, "%ft(), ") == ""
					if got := brief(check(d.write(movesOf(moves)), movelist.Options{})); got != want && !(unsure && strings.HasPrefix(got, "error")) {
						t.Errorf("%q: got %s, want %s", d.text, got, want)
					}
				}
			}
		}
	}
}
