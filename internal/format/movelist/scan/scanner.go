package scan

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"slices"

	"hanoi/internal/format/plaintext"
	"hanoi/puzzle/phrase"
)

// A Scanner reads the items of a text one at a time, in bounded memory.
type Scanner struct {
	conventions
	stated *Stated

	// line is the one being read, and ended counts those that have ended.
	lines *bufio.Scanner
	line  Item
	ended int

	// What earlier lines have left open.
	table    *table
	record   record
	drawing  drawing
	draftEnd string
	opened   int
	// answered: the last line announced an answer, so another only goes on with it.
	answered bool

	// queue has the items of the last line, of which some are served.
	queue  []Item
	served int
	err    error
	tokens tokens
	memo   memo
	// silence is how much text has passed since a move, and moved that there was one.
	silence int
	moved   bool
}

// New scans a text in which the given words, if any, name pegs.
func New(r io.Reader, names []string) *Scanner {
	text := plaintext.Reader(r)
	head, err := io.ReadAll(io.LimitReader(text, 8<<10))
	s := &Scanner{conventions: learnConventions(plaintext.Clean(string(head)), names), stated: &Stated{}, memo: memo{}, err: err}
	s.lines = bufio.NewScanner(io.MultiReader(bytes.NewReader(head), text))
	s.lines.Buffer(make([]byte, 64<<10), 2*longestPiece)
	s.lines.Split(s.splitLine)
	return s
}

// Next is the next item, or an error that names its line. At the end it is io.EOF.
// The item is valid until the next call.
func (s *Scanner) Next() (*Item, error) {
	for s.served == len(s.queue) {
		if s.err != nil {
			return nil, s.err
		}
		s.queue, s.served = s.queue[:0], 0
		s.err = s.advance()
	}
	it := &s.queue[s.served]
	it.Stated, s.served = s.stated, s.served+1
	if it.Kind == Move || it.Kind == Wordy || it.Kind == Board {
		s.silence, s.moved = 0, s.moved || it.Kind == Move
	}
	return it, nil
}

func (s *Scanner) advance() error {
	const longestSilence = 4 << 20
	if !s.lines.Scan() {
		s.endRecord()
		s.endBoard()
		return cmp.Or(s.lines.Err(), io.EOF)
	}
	s.line.Text = plaintext.Clean(s.lines.Text())
	if s.silence += len(s.line.Text) + 1; s.silence > longestSilence {
		return phrase.Error("line {line}: there is no move in the last 4 MB of text", s.line.Line)
	}
	settled := s.isSettled()
	if settled {
		if s.queue = s.memo.recall(s.queue, &s.line); len(s.queue) > 0 {
			return nil
		}
	}
	stated := s.stated
	err := s.read(s.line)
	if settled && s.isSettled() && len(s.queue) == 1 && s.stated == stated {
		s.memo.add(s.queue[0])
	}
	return err
}

// isSettled reports whether no earlier line bears on the next.
func (s *Scanner) isSettled() bool {
	return len(s.record.tokens) == 0 && !s.record.listed && s.drawing.Stacks == nil && s.opened == 0 && s.draftEnd == "" && !s.answered
}

// read offers a line to each recogniser in turn.
func (s *Scanner) read(line Item) error {
	written := s.withoutDraft(line.Text)
	answers := announces(written)
	if answers, s.answered = answers && !s.answered, answers; answers {
		s.endRecord()
		s.queue, s.table, s.memo = append(s.queue, line.as(Answer)), nil, memo{}
	}
	text := plain(written)
	if text == "" {
		s.endBoard()
		return nil
	}
	s.tokens = lex(s.tokens[:0], text)
	if isComment(text) {
		s.queue = commented(s.queue, s.resolve(s.tokens), line)
		return nil
	}
	line.Heading, line.Position = isHeading(text), positionIn(text)
	if s.isSettled() && s.isPositionOnly(line.Position) {
		s.queue = append(s.queue, line.as(Board))
		return nil
	}
	if err := s.checkBounds(s.tokens); err != nil || s.headings(written) || s.tableRow(written, line) {
		return err
	}
	ts := s.resolve(withoutComment(s.tokens))
	if !s.moved || line.Heading {
		s.stated = s.stated.after(ts, line.Line)
	}
	if len(s.record.tokens) == 0 && s.pegRow(text, ts) {
		return nil
	}
	if s.endBoard(); !s.gather(ts) {
		s.readMoves(text, ts, line)
	}
	return nil
}

// readMoves reads a line of moves or prose, and then any boards that it shows.
func (s *Scanner) readMoves(text string, ts tokens, line Item) {
	start := len(s.queue)
	if ts.has(opener) {
		ts, _ = movesIn(s.boards(ts))
	}
	var found []Item
	line.Chatty = ts.count(unknown) > fewWords
	if ts = withoutNumbering(ts); len(ts) == 0 || isCode(ts) {
		found = []Item{line}
	} else if found = bracketed(ts, line); found == nil {
		if found = s.bare(ts, line); found == nil {
			found = sentences(withoutText(ts), line)
		}
	}
	switch moves := slices.ContainsFunc(found, func(it Item) bool { return it.Kind == Move }); {
	case !moves && line.Position != "":
		line.Frame = ts.frame()
		found = []Item{line.as(Board)}
	case !moves && abridges(text, ts), moves && trailsOff(ts):
		found = append(found, line.as(Abridged))
	}
	s.queue = slices.Insert(s.queue, start, found...)
}

func (s *Scanner) checkBounds(ts tokens) error {
	const longestWord, deepestNesting = 10_000, 64
	for _, t := range ts {
		switch {
		case len(t.raw) > longestWord && t.is(word|value):
			return s.line.Unreadable(phrase.New("a word of more than 10,000 characters is past the limit"))
		case t.is(closer):
			s.opened = 0
		case t.is(opener):
			if s.opened++; s.opened > deepestNesting {
				return s.line.Unreadable(phrase.New("its brackets are nested past the limit of 64"))
			}
		}
	}
	return nil
}
