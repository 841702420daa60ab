// Package language reads a translation: a PO file, and the lessons beside it.
package language

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"hanoi/internal/format/lesson"
	"hanoi/internal/format/plaintext"
	"hanoi/internal/format/po"
	"hanoi/puzzle/phrase"
)

// A Language is the app's texts and its built-in lessons.
type Language struct {
	phrase.Language
	Code string
	// Lessons are read when they are first asked for, unless they may have faults to report.
	Lessons func() []lesson.Lesson
}

// English is the language that needs no files.
func English() Language { return Language{phrase.English{}, EnglishCode, lesson.BuiltIn} }

// Files are the contents of a language's folder, by their paths in it.
type Files map[string][]byte

// MessagesFile is the one file that a language must have.
const MessagesFile = "messages.po"

// FileNames lists every file that a language may have.
func FileNames() []string { return append([]string{MessagesFile}, lesson.BuiltInFiles()...) }

// Read reads a language's files. A faulty lesson stays in English, and then
// there is a language as well as an error.
func Read(code string, files Files) (*Language, error) {
	texts, err := readMessages(files)
	if err != nil {
		return nil, blame(code, MessagesFile, err)
	}
	read := sync.OnceValues(func() ([]lesson.Lesson, error) { return readLessons(code, files) })
	// Packed lessons are checked already, so the first frame need not wait for them.
	if slices.ContainsFunc(lesson.BuiltInFiles(), func(name string) bool { _, found := files[name]; return found }) {
		_, err = read()
	}
	return &Language{texts, code, func() []lesson.Lesson {
		lessons, _ := read() // Pack or Read has reported any fault
		return lessons
	}}, err
}

func blame(code, name string, err error) error {
	return phrase.Error("cannot read {file}: {cause}", "languages/"+code+"/"+name, err)
}

func readLessons(code string, files Files) (lessons []lesson.Lesson, err error) {
	for i, name := range lesson.BuiltInFiles() {
		translated := lesson.BuiltIn()[i]
		data, found := files[name]
		if !found {
			data, found = files[packedLesson(name)]
		}
		if found {
			var fault error
			if translated, fault = translated.Translated(plaintext.Decode(data)); fault != nil {
				err = cmp.Or(err, blame(code, name, fault))
			}
		}
		lessons = append(lessons, translated)
	}
	return lessons, err
}

func readMessages(files Files) (*catalogue, error) {
	file, err := parse(files[MessagesFile])
	if err != nil {
		return nil, err
	}
	texts, err := newCatalogue(file)
	// A whole PO file replaces a packed one.
	if err == nil && len(file) == 1 {
		texts.unpack(string(files[packedFile]))
	}
	return texts, err
}

// parse refuses the code pages that would be misread as Western ones.
func parse(data []byte) (po.File, error) {
	file, err := po.Parse(plaintext.Decode(data))
	kind, line := file.Header("Content-Type")
	_, charset, _ := strings.Cut(strings.ToUpper(kind), "CHARSET=")
	switch charset {
	case "", "CHARSET", "UTF-8", "UTF-16", "ISO-8859-1", "CP1252", "WINDOWS-1252":
	default:
		if !utf8.Valid(data) {
			return nil, po.AtLine(line, phrase.Error("the file is in {encoding}: save it as UTF-8", charset))
		}
	}
	return file, err
}
