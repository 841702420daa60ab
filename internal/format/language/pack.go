package language

import (
	"fmt"
	"slices"
	"strings"

	"hanoi/internal/format/plaintext"
)

// A digest stands for an English text, which the program has already.
type digest [5]byte

// Digest is 30 bits of a text's FNV-1a hash, as letters. A test of the template
// shows that no two of its texts share one.
func Digest(text string) (d [5]byte) {
	hash := uint32(2166136261)
	for i := range len(text) {
		hash = (hash ^ uint32(text[i])) * 16777619
	}
	for i := range d {
		d[i] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"[hash>>(2+6*i)&63]
	}
	return d
}

// packedFile holds all the digests, and then a translation for each.
const (
	packedFile         = "packed"
	entryMark, formGap = "\t", "\r"
)

// packedLesson is a name of its own, so that a lesson laid over it is known to be unchecked.
func packedLesson(name string) string { return packedFile + "/" + name }

// Pack makes files that [Read] reads alike, and that compress to little more
// than half: they leave out the English texts and the lessons' scenes.
func Pack(code string, files Files) (Files, error) {
	if _, err := Read(code, files); err != nil {
		return nil, err
	}
	file, _ := parse(files[MessagesFile]) // Read has read both
	texts, _ := newCatalogue(file)
	var header, digests, translations strings.Builder
	for _, name := range []string{"Plural-Forms", "X-Digit-Group", "X-Digit-Group-From"} {
		value, _ := file.Header(name)
		fmt.Fprintln(&header, name+":", value)
	}
	messages := fmt.Sprintf("msgid %q\nmsgstr %q\n", "", header.String())
	for _, e := range file {
		switch {
		case !texts.accepts(e):
		case slices.ContainsFunc(e.Forms, func(form string) bool { return strings.ContainsAny(form, entryMark+formGap) }):
			return nil, fmt.Errorf("%s, line %d: a translation cannot hold a tab or a carriage return", code, e.Line)
		default:
			d := Digest(e.Text)
			digests.Write(d[:])
			translations.WriteString(entryMark + strings.Join(e.Forms, formGap))
		}
	}
	packed := Files{MessagesFile: []byte(messages), packedFile: []byte(digests.String() + translations.String())}
	for _, name := range FileNames()[1:] {
		for line := range strings.Lines(plaintext.Decode(files[name])) {
			if key, _, _ := strings.Cut(line, ":"); key == "scene" || key == "then" {
				line = key + ":\n"
			}
			packed[packedLesson(name)] = append(packed[packedLesson(name)], line...)
		}
	}
	return packed, nil
}

func (c *catalogue) unpack(packed string) {
	parts := strings.Split(packed, entryMark)
	for digests, i := []byte(parts[0]), 1; i < len(parts) && len(digests) >= len(digest{}); i++ {
		c.forms[digest(digests)] = strings.Split(parts[i], formGap)
		digests = digests[len(digest{}):]
	}
}
