package wasmjump_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"hanoi/internal/tooling/builder"
	"hanoi/internal/tooling/harness"
	"hanoi/internal/tooling/wasmjump"
)

func TestARewrittenProgramPrintsWhatTheNativeOneDoes(t *testing.T) {
	const program = "hanoi/internal/tooling/wasmjump/testdata/jumps"
	want, err := builder.Host.Go("run", program)
	harness.Check(t, err)
	path := filepath.Join(t.TempDir(), "jumps.wasm")
	harness.Check(t, builder.Compile(program, builder.Browser, path))
	plain, err := os.ReadFile(path)
	harness.Check(t, err)
	direct, err := wasmjump.Direct(plain)
	harness.Check(t, err)
	// A Go release that lays functions out otherwise would leave every jump as it is.
	jump := []byte{0x21, 0x00, 0x0c}
	if before, after := bytes.Count(plain, jump), bytes.Count(direct, jump); 3*after > before {
		t.Errorf("%d of %d jumps still go through the switch", after, before)
	}
	harness.Check(t, os.WriteFile(path, direct, 0o644))
	goRoot, err := builder.Host.Go("env", "GOROOT")
	harness.Check(t, err)
	node := exec.Command(harness.Tool(t, "node"), "--stack-size=8192", filepath.Join(goRoot, "lib", "wasm", "wasm_exec_node.js"), path)
	node.Env = []string{} // Go's glue has little room for it
	got, err := node.CombinedOutput()
	if err != nil || strings.TrimSpace(string(got)) != want || strings.Count(want, "\n") != 50 {
		t.Errorf("it printed (error: %v)\n%s\nand not\n%s", err, got, want)
	}
}

// module has one function, with no locals.
func module(code ...[]byte) []byte {
	body := slices.Concat([]byte{0}, slices.Concat(code...))
	return slices.Concat([]byte("\x00asm\x01\x00\x00\x00"), []byte{10, byte(len(body) + 2), 1, byte(len(body))}, body)
}

func TestJumps(t *testing.T) {
	var (
		loop, block, when, end = []byte{0x03, 0x40}, []byte{0x02, 0x40}, []byte{0x04, 0x40}, []byte{0x0b}
		// Places 0 and 1 are in the first part, 2 in the second and 3 in the third.
		dispatch = slices.Concat(block, block, block, []byte{0x20, 0, 0x0e, 3, 0, 0, 1, 2}, end)
		jump     = func(place, label byte) []byte { return []byte{0x41, place, 0x21, 0, 0x0c, label} }
		tail     = slices.Concat(end, end, end, end)
	)
	for name, c := range map[string][2][]byte{
		"forwards":       {module(loop, dispatch, jump(3, 2), tail), module(block, dispatch, []byte{0x0c, 1}, tail)},
		"on a condition": {module(loop, dispatch, when, jump(2, 3), end, tail), module(block, dispatch, []byte{0x0d, 0}, tail)},
		"backwards":      {module(loop, dispatch, jump(1, 2), tail), module(loop, dispatch, jump(1, 2), tail)},
		"no switch":      {module(loop, jump(3, 0), end, end), module(loop, jump(3, 0), end, end)},
	} {
		if got, err := wasmjump.Direct(c[0]); err != nil || !bytes.Equal(got, c[1]) {
			t.Errorf("%s: got % x (%v), want % x", name, got, err, c[1])
		}
	}
}

func TestWhatCannotBeReadIsRefused(t *testing.T) {
	whole := module([]byte{0x41, 1, 0x0b})
	for want, data := range map[string][]byte{
		"not a WebAssembly module":             []byte("<html>"),
		"unexpected EOF":                       whole[:len(whole)-1],
		"function 0: opcode 0xfd is not known": module([]byte{0xfd, 0x0b}),
	} {
		if _, err := wasmjump.Direct(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
