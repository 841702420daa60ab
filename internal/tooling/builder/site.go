package builder

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"image"
	"image/png"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"hanoi/internal/platform/icon"
	"hanoi/internal/tooling/wasmjump"
)

const wasmName = "hanoi.wasm"

// Site compiles the app and writes the whole site into a folder.
func Site(folder string) error {
	wasm, err := Wasm(WebPackage)
	if err != nil {
		return err
	}
	return SiteAround(wasm, folder)
}

// Wasm compiles a main package for the browser, and makes its jumps direct.
func Wasm(pkg string) ([]byte, error) {
	module, err := PlainWasm(pkg)
	if err != nil {
		return nil, err
	}
	return wasmjump.Direct(module)
}

// PlainWasm is a main package for the browser, as Go builds it.
func PlainWasm(pkg string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "hanoi-wasm-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	path := filepath.Join(scratch, wasmName)
	fonts, err := leanFonts(scratch)
	if err != nil {
		return nil, err
	}
	if err := Compile(pkg, Browser, path, fonts); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

// SiteAround writes the site that runs a compiled program into a folder.
//
// The release is a hash of every file. Code and styles carry it in their names,
// as in loader.0123456789ab.js, so no cache can hand one release's file to
// another's page. In the text files of web, {{release}} stands for it,
// {{files}} for the names of the files that every visitor needs, and {{size}} for the program's
// length in bytes.
func SiteAround(wasm []byte, folder string) error {
	templates, err := readTemplates()
	if err != nil {
		return err
	}
	files, err := fixedFiles(wasm)
	if err != nil {
		return err
	}
	if err := addLanguages(templates, files); err != nil {
		return err
	}
	maps.Copy(files, templates)

	names := slices.Sorted(maps.Keys(files))
	hash := sha256.New()
	for _, name := range names {
		fmt.Fprintf(hash, "%s %d\n%s", name, len(files[name]), files[name])
	}
	release := fmt.Sprintf("%.6x", hash.Sum(nil))
	var published []string
	for _, name := range names {
		published = append(published, stamp(name, release))
	}
	blanks := strings.NewReplacer(
		"{{release}}", release,
		"{{files}}", strings.Join(slices.DeleteFunc(slices.Clone(published), isLanguage), " "),
		"{{size}}", strconv.Itoa(len(wasm)),
	)
	for name, text := range templates {
		files[name] = []byte(blanks.Replace(string(text)))
	}

	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	for i, name := range names {
		if err := os.WriteFile(filepath.Join(folder, published[i]), files[name], 0o644); err != nil {
			return err
		}
	}
	return nil
}

func stamp(name, release string) string {
	switch ending := filepath.Ext(name); ending {
	case ".js", ".css", ".wasm", ".json":
		return strings.TrimSuffix(name, ending) + "." + release + ending
	}
	return name
}

func readTemplates() (map[string][]byte, error) {
	root, err := Root()
	if err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(filepath.Join(root, "web"))
	if err != nil {
		return nil, err
	}
	templates := map[string][]byte{}
	for _, entry := range entries {
		switch name := entry.Name(); filepath.Ext(name) {
		case ".html", ".js", ".css", ".webmanifest":
			if templates[name], err = os.ReadFile(filepath.Join(root, "web", name)); err != nil {
				return nil, err
			}
		}
	}
	return templates, nil
}

// fixedFiles are those without blanks: the program, Go's glue and the icons.
func fixedFiles(wasm []byte) (map[string][]byte, error) {
	goRoot, err := Host.Go("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	glue, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{wasmName: wasm, "wasm_exec.js": glue}
	for name, picture := range map[string]image.Image{
		"icon-32.png":       icon.Draw(32),
		"icon-192.png":      icon.Draw(192),
		"icon-512.png":      icon.Draw(512),
		"icon-maskable.png": icon.Maskable(512),
	} {
		if files[name], err = PNG(picture); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// PNG encodes a picture.
func PNG(picture image.Image) ([]byte, error) {
	var encoded bytes.Buffer
	err := png.Encode(&encoded, picture)
	return encoded.Bytes(), err
}
