package app

import (
	"bufio"
	"fmt"
	"io"
	"math/big"

	"hanoi/internal/app/jobs"
	"hanoi/internal/format/graphfile"
	"hanoi/internal/format/movelist"
	"hanoi/internal/model/chart"
	"hanoi/internal/model/overlay"
	"hanoi/internal/words"
	"hanoi/puzzle/catalog"
	"hanoi/puzzle/phrase"
)

// MaxFileBytes bounds a move list, read or written.
const MaxFileBytes = 64 << 20

var errTooBig = phrase.Error("the file would be past the app's limit of 64 MB: the terminal tool writes any length")

// An export is a file that is written as a job.
type export struct {
	title, extension string
	// limit, unless 0, bounds the file's bytes.
	limit int
	write func(io.Writer, *jobs.Pace) error
}

func (e export) apply(s *Session) error {
	name := fileName(s.Problem(), e.extension)
	var spool Spool
	var err error
	s.start(jobs.Job{
		Kind: jobs.FileWork, Title: e.title,
		Work: func(yield func(float64) bool) {
			if spool, err = newSpool(s.host, name); err != nil {
				err = cannotSave(name, err)
			} else if err = e.writeTo(spool, jobs.NewPace(yield)); err != nil {
				spool.Discard()
			}
		},
		Finish: func() error {
			if err != nil {
				return err
			}
			return s.saved(name, spool.Save)
		},
		Abandon: func() {
			if err == nil {
				spool.Discard()
			}
		},
	})
	return nil
}

func (e export) writeTo(spool Spool, pace *jobs.Pace) error {
	const piece = 256 << 10
	file := pacedFile{out: bufio.NewWriterSize(spool, piece), pace: pace, limit: e.limit}
	if err := e.write(&file, pace); err != nil {
		return err
	}
	if err := pace.Pause(); err != nil {
		return err
	}
	return file.out.Flush()
}

// A pacedFile yields to the frame as it grows.
type pacedFile struct {
	out         *bufio.Writer
	pace        *jobs.Pace
	size, limit int
}

func (f *pacedFile) Write(p []byte) (int, error) {
	if f.size += len(p); f.limit > 0 && f.size > f.limit {
		return 0, errTooBig
	}
	if err := f.pace.Pause(); err != nil {
		return 0, err
	}
	return f.out.Write(p)
}

func fileName(p catalog.Problem, extension string) string {
	return fmt.Sprintf("hanoi-%s-%d-discs.%s", p.Puzzle.Key, p.Start.Discs(), extension)
}

func cannotSave(name string, cause error) error {
	return phrase.Error("cannot save {file}: {cause}", name, cause)
}

// save hands the user a small file that is named after the problem.
func save(s *Session, extension string, data []byte) error {
	name := fileName(s.Problem(), extension)
	return s.saved(name, func() (string, error) { return s.host.Save(name, data) })
}

// saved tells how the handing over of a file went.
func (s *Session) saved(name string, handOver func() (where string, err error)) error {
	where, err := handOver()
	if err != nil {
		return cannotSave(name, err)
	}
	// A browser never says what became of a download.
	switch traits := s.Traits(); {
	case where == "":
	case traits.Embedded:
		s.notices.tell(words.Say("Asked the browser to download {file}. If nothing arrives, this site forbids it: open the scene’s link in a tab of its own.", where))
	case traits.Browser:
		s.notices.tell(words.Say("Sent {file} to the browser’s downloads.", where))
	default:
		s.notices.tell(words.Say("Saved {file}.", where))
	}
	return nil
}

// Saved tells what became of a file that the host was to ask the user about.
// With neither a place nor an error, they cancelled.
type Saved struct {
	Name, Where string
	Err         error
}

func (c Saved) apply(s *Session) error {
	if c.Where == "" && c.Err == nil {
		s.notices.tell(words.Say("Nothing was saved."))
	}
	return s.saved(c.Name, func() (string, error) { return c.Where, c.Err })
}

// ExportMoves saves the timeline as a move list, in the format of the settings.
type ExportMoves struct{}

func (ExportMoves) apply(s *Session) error {
	const shortestLine = 4
	if s.Length().Cmp(big.NewInt(MaxFileBytes/shortestLine)) > 0 {
		return phrase.Plural("with {n} move, {cause}", "with {n} moves, {cause}", s.Length(), errTooBig).Err()
	}
	solution, moves, format := s.Route().Solution(), s.RoughLength(), s.settings.ListFormat
	extension := format
	if format != "csv" && format != "json" {
		extension = "txt"
	}
	return export{phrase.Source("Writing the moves"), "moves." + extension, MaxFileBytes, func(w io.Writer, pace *jobs.Pace) error {
		return movelist.Write(pace.Lines(w, moves), solution, format, nil, nil)
	}}.apply(s)
}

// ExportGraph saves the state graph.
type ExportGraph struct{ Format graphfile.Format }

func (c ExportGraph) apply(s *Session) error {
	subject := graphfile.Subject{Problem: s.Problem(), Route: s.Route().Solution(), Step: s.Step()}
	if s.Problem().Layout() == catalog.Triangle {
		subject.Form = s.look.Form
	}
	// The screen shows a plain graph under an overlay that does not fit.
	if overlay.Find(s.look.Overlay).Refusal(s.Problem()) == nil {
		subject.Overlay = s.look.Overlay
	}
	return export{phrase.Source("Writing the graph"), c.Format.Extension, 0, func(w io.Writer, pace *jobs.Pace) error {
		subject.Going = func() bool { return pace.Pause() == nil }
		whole, err := chart.Whole(subject.Problem, subject.Going)
		if err != nil {
			return err
		}
		return c.Format.Write(pace.Lines(w, float64(len(whole.Points)+len(whole.Links))), whole, subject)
	}}.apply(s)
}
