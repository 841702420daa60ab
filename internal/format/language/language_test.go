package language_test

import (
	"fmt"
	"math/big"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"hanoi/assets/languages"
	"hanoi/internal/format/language"
	"hanoi/internal/format/lesson"
	"hanoi/internal/format/po"
	"hanoi/puzzle/phrase"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read(text string) (*language.Language, error) {
	return language.Read("xx", language.Files{language.MessagesFile: []byte(text)})
}

func count(digits string) *big.Int {
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}

func TestAFileReadsAlikeHoweverItWasSaved(t *testing.T) {
	saved := string(must(os.ReadFile("testdata/poedit.po")))
	want := []string{
		"Größe", `Ein langer Satz, mit "Zitat" und \ über` + "\nzwei Zeilen.", "B nach A", "1 Zug", "1.000 Züge", "ein Stab",
		"fuzzy", "empty", "lost 1", "in context", "obsolete", "absent", "2 halves",
	}
	for name, text := range map[string]string{
		"as it is":     saved,
		"for Windows":  "\uFEFF" + strings.ReplaceAll(saved, "\n", "\r\n"),
		"with CR":      strings.ReplaceAll(saved, "\n", "\r"),
		"close-set":    strings.ReplaceAll(strings.TrimSpace(saved), "\n\n", "\n"),
		"indented":     strings.ReplaceAll(saved, "\n", " \n\t"),
		"UTF-16":       must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(saved)),
		"Windows-1252": must(charmap.Windows1252.NewEncoder().String(saved)),
	} {
		l, err := read(text)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		var got []string
		for _, p := range []phrase.Phrase{
			phrase.New("Size"), phrase.New("A long sentence."), phrase.New("{from} to {to}", "A", "B"),
			phrase.Plural("{n} move", "{n} moves", 1), phrase.Plural("{n} move", "{n} moves", 1000), phrase.Plural("{n} peg", "{n} pegs", 1),
			phrase.New("fuzzy"), phrase.New("empty"), phrase.New("lost {value}", 1), phrase.New("in context"), phrase.New("obsolete"), phrase.New("absent"),
			phrase.Plural("{n} half", "{n} halves", 2),
		} {
			got = append(got, p.In(l))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestABrokenFileIsNamedWithItsLine(t *testing.T) {
	const entry = "msgid \"a\"\nmsgstr \"b\"\n"
	header := func(field string) string { return "\nmsgid \"\"\nmsgstr \"" + field + "\\n\"\n" }
	for text, want := range map[string]string{
		"":                                             "the file has no entries",
		"<!doctype html>":                              "line 1: ",
		entry + "msgid \"c\"\nmsgstr \"d":              "line 4: put the text between straight quotes",
		entry + "msgid \"c\"\nmsgstr “d”":              "line 4: ",
		entry + "msgid \"c\"\nmsgstr \"a\"b\"":         "line 4: put the text between straight quotes",
		entry + "msgid \"c\"\nmsgstr \"\\q\"":          "line 4: put the text between straight quotes",
		entry + "msgid \"c\"\nmsgstr":                  "line 4: put the text between straight quotes",
		entry + "msgstr \"c\"":                         "line 3: ",
		entry + "msgid \"c\"\nmsgstr[0] \"d\"":         "line 4: ",
		entry + "msgid \"c\"\n\n" + entry:              "line 3: the entry has no msgstr",
		entry + "\n" + entry:                           "line 4: the same msgid is on line 1",
		header("Plural-Forms: nplurals=2; plural=(n;"): "line 2: cannot read the header’s Plural-Forms",
		header("Plural-Forms: nplurals=0; plural=0;"):  "line 2: cannot read the header’s Plural-Forms",
		header("X-Digit-Group: space"):                 "line 2: in the header, X-Digit-Group",
		header("Content-Type: text/plain; charset=KOI8-R") + "msgid \"a\"\nmsgstr \"\xc4\"": "line 2: the file is in KOI8-R",
	} {
		if l, err := read(text); l != nil || !strings.HasPrefix(fmt.Sprint(err), "cannot read languages/xx/messages.po: "+want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

// The rules are those of gettext's manual, and the forms follow from each language's grammar.
func TestPluralsFollowTheHeader(t *testing.T) {
	counts := strings.Fields("0 1 2 5 11 12 21 22 101 111 18446744073709551615 18446744073709551617 1000000000000000000000001 1000000000000000000000000")
	for rule, want := range map[string]string{
		"nplurals=1; plural=0;":        "00000000000000",
		"nplurals=2; plural=(n != 1);": "10111111111111",
		"nplurals=2; plural=n>1":       "00111111111111",
		"nplurals=2; plural=!(n==1);":  "10111111111111",
		"nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;": "20122201022202",
		"nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;":                 "20122221222222",
		"nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;":   "01234444544455",
		"nplurals=3; plural=8/2/2+3*2-5-1;": "22222222222222",
	} {
		text := fmt.Sprintf("msgid \"\"\nmsgstr \"Plural-Forms: %s\\n\"\nmsgid \"a\"\nmsgid_plural \"b\"\n", rule)
		for form := range rule[len("nplurals=")] - '0' {
			text += fmt.Sprintf("msgstr[%d] \"%[1]d\"\n", form)
		}
		l, got := must(read(text)), ""
		for _, n := range counts {
			got += l.Plural("a", "b", count(n))
		}
		if got != want {
			t.Errorf("%s gives %s, want %s", rule, got, want)
		}
	}
}

func TestEachLanguageGroupsDigitsItsOwnWay(t *testing.T) {
	for code, want := range map[string]string{"de": "999 1023 -1023 65_535 1_048_575", "es": "999 1023 -1023 65_535 1_048_575", "fr": "999 1_023 -1_023 65_535 1_048_575"} {
		l := must(language.Read(code, must(language.Gather(languages.Folder, code))))
		var got []string
		for n := range strings.FieldsSeq("999 1023 -1023 65535 1048575") {
			got = append(got, strings.ReplaceAll(l.Number(count(n)), "\u202f", "_"))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q", code, got)
		}
	}
}

func TestTheNearestLanguageIsFound(t *testing.T) {
	offered := []language.Listing{{Code: "en"}, {Code: "de"}, {Code: "pt_BR"}, {Code: "zh-Hans"}, {Code: "zh-Hant"}}
	for wanted, want := range map[string]string{
		"de-AT": "de", "DE": "de", "de_CH.UTF-8@euro": "de", "it,de,en": "de", "en-US,de": "en", "pt": "pt_BR", "pt-PT": "pt_BR", "pt-br": "pt_BR",
		"zh-Hant-TW": "zh-Hant", "C.UTF-8": "", "": "", "d": "", "deu": "", "-": "",
	} {
		if got, found := language.Match(offered, strings.Split(wanted, ",")...); got != want || found != (want != "") {
			t.Errorf("%s finds %q, want %q", wanted, got, want)
		}
	}
}

func TestAPackedLanguageSaysTheSame(t *testing.T) {
	for _, listed := range language.List(languages.Folder) {
		files := must(language.Gather(languages.Folder, listed.Code))
		whole, packed := must(language.Read(listed.Code, files)), must(language.Read(listed.Code, must(language.Pack(listed.Code, files))))
		for _, e := range must(po.Parse(string(files[language.MessagesFile])))[1:] {
			got := []string{packed.Text(e.Text)}
			if e.Plural != "" {
				got = []string{packed.Plural(e.Text, e.Plural, count("1")), packed.Plural(e.Text, e.Plural, count("2"))}
			}
			if e.Translated() && !e.Obsolete && !slices.Equal(got, e.Forms) {
				t.Errorf("%s: %q is %q, want %q", listed.Code, e.Text, got, e.Forms)
			}
		}
		for i := range whole.Lessons() {
			whole.Lessons()[i].Source = packed.Lessons()[i].Source
		}
		if n := count("1234"); !reflect.DeepEqual(whole.Lessons(), packed.Lessons()) || whole.Number(n) != packed.Number(n) {
			t.Errorf("%s: the lessons or the numbers differ", listed.Code)
		}
	}
}

func TestAFaultyLessonOverAPackedOneIsReported(t *testing.T) {
	name, files := lesson.BuiltInFiles()[0], must(language.Pack("de", must(language.Gather(languages.Folder, "de"))))
	files[name] = []byte("Hanoi Atlas lesson 2\ntitle: T\nscene:\nsay: Eins")
	if _, err := language.Read("de", files); !strings.Contains(fmt.Sprint(err), "languages/de/"+name) {
		t.Errorf("got %v", err)
	}
}

func TestAFaultyLessonStaysInEnglish(t *testing.T) {
	name, english := lesson.BuiltInFiles()[0], lesson.BuiltIn()[0]
	for text, want := range map[string]string{
		"Hanoi Atlas lesson 2\ntitle: T\nsage: x":                                             "line 3: cannot read",
		"Hanoi Atlas lesson 2\ntitle: T\nscene: discs=3\nsay: Eins":                           "the number of pages is 1",
		strings.Replace(english.Source, "say: Your turn.", "ask: Wer?\nanswer: Du.\nsay:", 1): "lacks its answer",
	} {
		files := must(language.Gather(languages.Folder, "de"))
		files[name] = []byte(text)
		l, err := language.Read("de", files)
		if message := fmt.Sprint(err); !strings.Contains(message, "languages/de/"+name) || !strings.Contains(message, want) {
			t.Errorf("got %v, want %q", err, want)
		}
		if l.Lessons()[0].Title != english.Title || l.Lessons()[1].Title == lesson.BuiltIn()[1].Title {
			t.Errorf("the first lessons are %q and %q", l.Lessons()[0].Title, l.Lessons()[1].Title)
		}
	}
}
