package movelist_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"hanoi/internal/format/movelist"
)

func TestErrorsCarryTheFlagsThatTheyName(t *testing.T) {
	for list, want := range map[string][]string{
		"Move disc 1 from A to C\nMove disc 2 from A to 2\n": {"peg-names"},
		"1w/1b/\n/1b/1w\n":                          {"puzzle"},
		"Move disc 1 from A to C\nMove disc 2 --\n": nil,
	} {
		_, err := movelist.Check(strings.NewReader(list), movelist.Options{})
		if err == nil {
			t.Fatalf("%q has a verdict", list)
		}
		if got := movelist.Flags(fmt.Errorf("wrapped: %w", err)); !slices.Equal(got, want) {
			t.Errorf("%v: the flags are %q, want %q", err, got, want)
		}
	}
}

func TestAnotherReadingIsNamedWithItsOutcome(t *testing.T) {
	v := must(check("Move disk 2 from A to B\nMove disk 1 from A to C\n", movelist.Options{}))
	const want = "if instead the smallest disc is number 2, the list is legal but unfinished"
	if got := v.Assumed[len(v.Assumed)-1].What.String(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnAssumptionKeepsItsFlagsApart(t *testing.T) {
	v, err := movelist.Check(strings.NewReader("A C\n"), movelist.Options{})
	if err != nil || len(v.Assumed) != 1 {
		t.Fatal(v.Assumed, err)
	}
	const what = "1 disc on 3 pegs, from a tower on A to a tower on C"
	if a := v.Assumed[0]; a.What.String() != what || a.String() != what+" (--discs, --pegs, --from, --to)" {
		t.Errorf("got %q, and with its flags %q", a.What, a)
	}
}

func TestTermsOfASequenceAreNoBoard(t *testing.T) {
	v := must(check("A -> B\nA -> C\nB -> C\nSo T(1) = 1, T(2) = 3, T(3) = 7 and T(4) = 15.\n", movelist.Options{}))
	if !v.Solved || strings.Contains(v.Summary(), "board") {
		t.Error(v.Summary())
	}
}
