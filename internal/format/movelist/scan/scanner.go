package scan

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"strings"

	"hanoi/internal/format/plaintext"
	"hanoi/puzzle/phrase"
)

// A Scanner reads a text a line at a time, in bounded memory.
type Scanner struct {
	// Items are those of the last line, and are valid until the next. Err is io.EOF at the end.
	Items []Item
	Err   error

	conventions
	lines  *lines
	tokens tokens
	memo   memo

	// What earlier lines have said, or left open.
	stated   *Stated
	table    *table
	drawing  drawing
	draftEnd string
	// opened counts brackets, and answered is the line after the last that announced an answer.
	opened, answered int
	// silence is how much text has passed since a move, and moved that there was one.
	silence int
	moved   bool
}

// New scans a text in which the given words, if any, name pegs.
func New(r io.Reader, names []string) *Scanner {
	text := plaintext.Reader(r)
	head, err := io.ReadAll(io.LimitReader(text, 8<<10))
	lines := newLines(io.MultiReader(bytes.NewReader(head), text))
	return &Scanner{conventions: learnConventions(plaintext.Clean(string(head)), names), lines: lines, stated: &Stated{}, memo: memo{}, Err: err}
}

// Scan reads a line, and reports false if the text had ended or failed before it.
func (s *Scanner) Scan() bool {
	const longestSilence = 4 << 20
	if s.Items = s.Items[:0]; s.Err != nil {
		return false
	} else if !s.lines.Scan() {
		s.endBoard()
		s.Err = cmp.Or(s.lines.Err(), io.EOF)
	} else if s.silence += len(s.lines.Bytes()) + 1; s.silence > longestSilence {
		s.Err = phrase.Error("line {line}: there is no move in the last 4 MB of text", s.lines.number)
	} else {
		s.recallOrRead(&Item{Line: s.lines.number, Text: plaintext.Clean(s.lines.Text())})
	}
	for i := range s.Items {
		if it := &s.Items[i]; it.Kind == Move || it.Kind == Wordy || it.Kind == Board {
			s.silence, s.moved = 0, s.moved || it.Kind == Move
		}
		s.Items[i].Stated = s.stated
	}
	return true
}

func (s *Scanner) recallOrRead(line *Item) {
	settled, stated := s.isSettled(), s.stated
	if settled && s.memo.recall(line) {
		s.Items = append(s.Items, *line)
	} else if s.read(*line); settled && s.isSettled() && len(s.Items) == 1 && s.stated == stated && s.answered <= line.Line {
		s.memo.add(s.Items[0])
	}
}

// isSettled reports whether no earlier line bears on the next.
func (s *Scanner) isSettled() bool {
	return s.drawing.Stacks == nil && s.opened == 0 && s.draftEnd == ""
}

// read offers a line to each recogniser in turn.
func (s *Scanner) read(line Item) {
	written := s.withoutDraft(line.Text)
	if announces(written) {
		// "Answer:" may stand before every move.
		if s.answered != line.Line {
			s.Items, s.table, s.memo = append(s.Items, line.as(Answer)), nil, memo{}
		}
		s.answered = line.Line + 1
	}
	if s.table != nil {
		written = s.table.asRecord(written)
	} else if s.barredStacks {
		written = barredBoard().ReplaceAllString(written, "$1[$2] [$3] [$4]")
	}
	text := plain(written)
	s.tokens = s.withNames(lex(s.tokens[:0], text))
	line.Heading, line.Position = isHeading(text), positionIn(text)
	if len(line.Position) > 2 && !s.tokens.has(named) && !strings.Contains(text, ",") { // it could not be a move too
		s.Items = append(s.Items, line.as(Board))
		return
	} else if t := s.tableFrom(written, s.tokens); t != nil {
		s.table, s.memo = t, memo{}
		return
	}
	s.Err = s.checkBounds(s.tokens, &line)
	ts := s.tokens.rewritten(wordRules...)
	if !s.moved || line.Heading {
		s.stated = s.stated.after(ts, line.Line)
	}
	if s.Err != nil || s.pegRow(ts, line) {
		return
	}
	if s.endBoard(); text != "" {
		start := len(s.Items)
		s.Items = slices.Insert(s.Items, start, s.moves(text, s.boards(withoutFields(ts), line), line)...)
	}
}

// moves reads a line of moves or prose.
func (c *conventions) moves(text string, ts tokens, line Item) (found []Item) {
	line.Chatty, ts = ts.count(unknown) > fewWords, ts.rewritten(numberingRules...)
	if found = c.bare(ts, line); found == nil {
		found = sentences(slices.Clone(ts), line)
	}
	switch moves := slices.ContainsFunc(found, Item.isMove); {
	case abridges(text, ts, moves):
		return slices.Insert(found, 1, line.as(Abridged))
	case isComment(text) && len(found) == 1 && (moves || found[0].Kind == Wordy):
		return []Item{found[0].as(Comment)}
	case isComment(text):
		return nil
	case !moves && line.Position != "":
		return []Item{line.of(Board, ts)}
	}
	return found
}

// isComment reports whether a line is one in C, Lisp, a plan or Prolog.
func isComment(line string) bool {
	return strings.HasPrefix(line, "//") || strings.HasPrefix(line, "; ") || strings.HasPrefix(line, ";(") || strings.HasPrefix(line, "% ")
}

func (s *Scanner) checkBounds(ts tokens, line *Item) error {
	const longestWord, deepestNesting = 10_000, 64
	for _, t := range ts {
		if t.is(opener) {
			s.opened++
		} else if t.is(closer) {
			s.opened = 0
		}
		if s.opened > deepestNesting {
			return line.Unreadable(phrase.New("its brackets are nested past the limit of 64"))
		} else if len(t.text) > longestWord && t.is(word|value) {
			return line.Unreadable(phrase.New("a word of more than 10,000 characters is past the limit"))
		}
	}
	return nil
}
