package scan

import (
	"slices"
	"strings"
)

// A memo has the move of each line seen, since a long list repeats a few lines.
// Lines that differ only in their step, the first long number, count as one.
type memo map[string]*Item

const mostRemembered = 1 << 12

var leadingStamp = expression(`^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+|,\d+ )?`)

// appendKey appends a line without its step, and without the time at which a log starts it.
func appendKey(key []byte, line string) (_ []byte, step string) {
	if len(line) > 20 && leadingDigits(line) == 4 && line[4] == '-' && line[13] == ':' && line[16] == ':' {
		line = line[len(leadingStamp().FindString(line)):]
	}
	for i := 0; i < len(line); i++ {
		size := leadingDigits(line[i:])
		if size > 2 && line[i] != '0' {
			return append(append(append(key, line[:i]...), 0), line[i+size:]...), line[i : i+size]
		}
		i += size
	}
	return append(key, line...), ""
}

// recall makes a line the move that it is known to be, if it is.
func (m memo) recall(line *Item) bool {
	key, step := appendKey(make([]byte, 0, 128), line.Text)
	known := m[string(key)]
	if known == nil {
		return false
	}
	number, text := line.Line, line.Text
	if *line = *known; known.step >= 0 {
		line.Values = slices.Clone(line.Values)
		line.Values[known.step].Text = step
	}
	if line.Line, line.Text = number, text; line.Position != "" {
		line.Position = strings.TrimSpace(text)
	}
	return true
}

func (m memo) add(it Item) {
	const longestLine = 200
	if len(m) == mostRemembered || len(it.Text) > longestLine || it.Stacks != nil {
		return
	}
	if key, step := appendKey(nil, it.Text); step == "" || strings.Count(it.Text, step) == 1 {
		m[string(key)], it.step = &it, slices.IndexFunc(it.Values, func(v Value) bool { return v.Text == step })
	}
}
