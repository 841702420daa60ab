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
	// Item is valid until the next scan. Bytes is how much has been read, and Err is io.EOF at the end.
	Item  *Item
	Bytes int
	Err   error

	// items are those of the last line that are still to come, and count is how many came before.
	items, buffer []Item
	count         int
	conventions
	lines  *lines
	tokens tokens
	memo   memo

	// What earlier lines have said, or left open.
	stated   *Stated
	table    *table
	rows     []stack
	firstRow Item
	drafting bool
	// opened counts brackets, and answered is the line after the last that announced an answer.
	opened, answered int
	// heard is how much text had been read at the last move or board, and moved that there was a move.
	heard int
	moved bool
}

// New scans a text in which the given words, if any, name pegs.
func New(r io.Reader, names []string) *Scanner {
	text := plaintext.Reader(r)
	head, err := io.ReadAll(io.LimitReader(text, 8<<10))
	lines := newLines(io.MultiReader(bytes.NewReader(head), text))
	return &Scanner{conventions: learnConventions(plaintext.Clean(string(head)), names), lines: lines, stated: &Stated{}, memo: memo{}, Err: err}
}

// Scan moves to the next item, if there is one.
func (s *Scanner) Scan() bool {
	const longestSilence = 4 << 20
	for len(s.items) == 0 && s.Err == nil {
		if s.items = s.buffer[:0]; !s.lines.Scan() {
			s.endBoard()
			s.Err = cmp.Or(s.lines.Err(), io.EOF)
		} else if s.Bytes += len(s.lines.Bytes()) + 1; s.Bytes > s.heard+longestSilence {
			s.Err = phrase.Error("line {line}: there is no move in the last 4 MB of text", s.lines.number)
		} else {
			s.recallOrRead(&Item{Line: s.lines.number, Text: plaintext.Clean(s.lines.Text())})
		}
		s.buffer = s.items
	}
	if len(s.items) == 0 {
		return false
	}
	s.Item, s.items, s.count = &s.items[0], s.items[1:], s.count+1
	if s.Item.Order, s.Item.Stated = s.count, s.stated; s.Item.Is(Move | Wordy | Board) {
		s.heard, s.moved = s.Bytes, s.moved || s.Item.Is(Move)
	}
	return true
}

func (s *Scanner) recallOrRead(line *Item) {
	settled, stated := s.isSettled(), s.stated
	if settled && s.memo.recall(line) {
		s.items = append(s.items, *line)
	} else if s.read(*line); settled && s.isSettled() && len(s.items) == 1 && s.stated == stated && s.answered <= line.Line {
		s.memo.add(s.items[0])
	}
}

// isSettled reports whether no earlier line bears on the next.
func (s *Scanner) isSettled() bool { return s.rows == nil && s.opened == 0 && !s.drafting }

// read offers a line to each recogniser in turn.
func (s *Scanner) read(line Item) {
	written := s.withoutDraft(line.Text)
	if announces(written) {
		// "Answer:" may stand before every move.
		if s.answered != line.Line {
			s.items, s.table, s.memo = append(s.items, line.as(Answer)), nil, memo{}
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
		s.items = append(s.items, line.as(Board))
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
		start := len(s.items)
		s.items = slices.Insert(s.items, start, s.moves(text, s.boards(withoutFields(ts), line), line)...)
	}
}

// moves reads a line of moves or prose.
func (c *conventions) moves(text string, ts tokens, line Item) (found []Item) {
	line.Chatty, ts = ts.count(unknown) > fewWords, ts.rewritten(numberingRules...)
	if ts.count(dash) > 2 && ts.has(word|opener|stop) {
		ts = ts.rewritten(dashedPair)
	}
	if found = c.bare(ts, line); found == nil {
		found = sentences(slices.Clone(ts), line)
	}
	switch moves := slices.ContainsFunc(found, Item.isMove); {
	case abridges(text, ts, moves):
		return slices.Insert(found, 1, line.as(Abridged))
	case isComment(text) && len(found) == 1 && (moves || found[0].Is(Wordy)):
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
