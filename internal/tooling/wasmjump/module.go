// Package wasmjump makes the forward jumps of a Go program in WebAssembly direct.
//
// Go compiles a function as a loop around one switch, and every jump goes back to
// that switch. V8 takes each for the turn of a long loop, and so spends a page's
// start optimising large functions that run once. Most jumps go forwards, and
// those can simply leave a block, which is also shorter and quicker.
package wasmjump

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
)

const (
	header      = "\x00asm\x01\x00\x00\x00"
	codeSection = 10
)

// Direct rewrites a module that Go has built. Functions of any other shape stay as they are.
func Direct(module []byte) ([]byte, error) {
	sections, isWasm := bytes.CutPrefix(module, []byte(header))
	if !isWasm {
		return nil, errors.New("it is not a WebAssembly module")
	}
	in, out := &reader{rest: sections}, []byte(header)
	for len(in.rest) > 0 {
		id, content := in.byte(), in.sized()
		if id == codeSection && in.err == nil {
			content, in.err = directCode(content)
		}
		if in.err != nil {
			return nil, in.err
		}
		out = appendSized(append(out, id), content)
	}
	return out, nil
}

func directCode(section []byte) ([]byte, error) {
	in := &reader{rest: section}
	count := in.number()
	out := binary.AppendUvarint(nil, count)
	for i := range count {
		body := in.sized()
		if in.err == nil {
			body, in.err = directFunction(body)
		}
		if in.err != nil {
			return nil, fmt.Errorf("function %d: %w", i, in.err)
		}
		out = appendSized(out, body)
	}
	return out, nil
}

func appendSized(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}
