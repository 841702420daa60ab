package movelist

import (
	"errors"
	"strings"

	"hanoi/puzzle/phrase"
)

// An Assumption is something that [Check] has inferred.
type Assumption struct {
	What phrase.Phrase
	// Flags are the names, without dashes, of the flags that would set it.
	Flags []string
}

// String is the assumption with its flags, as the terminal prints it.
func (a Assumption) String() string { return a.withFlags().String() }

func (a Assumption) withFlags() phrase.Phrase {
	if len(a.Flags) == 0 {
		return a.What
	}
	return phrase.New("{what} ({flags})", a.What, "--"+strings.Join(a.Flags, ", --"))
}

// A flagError is an error that names flags which would mend it.
type flagError struct {
	error
	flags []string
}

func namingFlags(err error, flags ...string) error { return &flagError{err, flags} }

func (e *flagError) Phrase() phrase.Phrase { return phrase.Of(e.error) }

// Flags gives the names, without dashes, of the flags that an error from [Check]
// tells the user to give. The error may have been wrapped.
func Flags(err error) []string {
	if named, ok := errors.AsType[*flagError](err); ok {
		return named.flags
	}
	return nil
}

// listOf words the first few of some phrases as a list.
func listOf(all []phrase.Phrase) phrase.Phrase {
	const mostShown = 6
	switch n := len(all); {
	case n == 0:
		return phrase.Phrase{}
	case n > mostShown:
		return phrase.New("{list}, and so on", listOf(all[:mostShown]))
	case n > 1:
		return phrase.New("{list}, {next}", listOf(all[:n-1]), all[n-1])
	}
	return all[0]
}
