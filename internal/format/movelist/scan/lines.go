package scan

import (
	"bufio"
	"bytes"
	"io"

	"hanoi/puzzle/phrase"
)

// A line longer than longLine, such as a whole JSON document, is read a move at a time.
// One that has no breaks must be a position, for which longestLine has room.
const longLine, longestLine = 1 << 17, 1 << 20

// lines are those of a text, with any ending. A record of several counts as one.
type lines struct {
	*bufio.Scanner
	// number is the current line's, and ended counts those that have ended.
	number, ended int
	// long: the current line is being read in pieces.
	long    bool
	records recordLengths
}

func newLines(r io.Reader) *lines {
	l := &lines{Scanner: bufio.NewScanner(r), records: recordLengths{}}
	l.Buffer(make([]byte, 64<<10), 2*longestLine)
	l.Split(l.split)
	return l
}

func (l *lines) split(data []byte, atEOF bool) (advance int, line []byte, err error) {
	const ends = "\r\n\x00"
	l.number = l.ended + 1
	if l.long && len(data) > longestRecord {
		if end := pieceIn(data); end > 0 && !bytes.ContainsAny(data[:end], ends) {
			return end, data[:end], nil
		}
	}
	switch end := bytes.IndexAny(data, ends); {
	case end >= 0 && data[end] == 0:
		return 0, nil, phrase.Error("line {line}: this is not text: save the moves as plain text or CSV", l.number)
	case end < 0 && !l.long && (len(data) >= longestLine || len(data) > longLine && bytes.ContainsAny(data, " ])}")):
		l.long = true
		return l.split(data, atEOF)
	case end >= 0 && (atEOF || len(data) > end+longestRecord+1):
		if whole := l.records.of(data, end); whole > end {
			if len(bytes.TrimSpace(data[:end])) == 1 {
				l.number++ // a record's line is that of its first field, not of its bracket
			}
			l.ended, end = l.ended+max(bytes.Count(data[:whole], []byte("\n")), bytes.Count(data[:whole], []byte("\r"))), whole
		}
		if advance = min(end+1, len(data)); bytes.HasPrefix(data[end:], []byte("\r\n")) {
			advance++
		}
		l.ended, l.long = l.ended+1, false
		return advance, data[:end], nil
	case end < 0 && len(data) >= longestLine:
		return 0, nil, phrase.Error("line {line}: it runs for more than 1 MB without a break between moves", l.number)
	case atEOF && len(data) > 0:
		return len(data), data, nil
	}
	return 0, nil, nil
}

// pieceIn is the length of the first move on a long line or, if nothing marks its end, of several.
func pieceIn(data []byte) int {
	window := data[1:min(len(data), 300)]
	for _, mark := range []string{"}", "]]", "]", ")", ";", "Step", "step", "STEP", "Move ", "move ", "MOVE "} {
		if i := bytes.Index(window, []byte(mark)); i >= 0 && len(mark) <= 2 {
			return 1 + i + len(mark)
		} else if i >= 0 {
			return 1 + i
		}
	}
	// Whether a move has 1, 2, ... or 8 fields, this many hold whole moves.
	const wholeMoves = 840
	for _, separator := range []byte(",\t ") {
		for i, fields, used := 1, 0, bytes.IndexByte(window, separator) >= 0; i < len(data) && used; i++ {
			if data[i] == separator && data[i-1] != separator {
				if fields++; fields == wholeMoves {
					return i + 1
				}
			}
		}
	}
	return 0
}
