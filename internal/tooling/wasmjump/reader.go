package wasmjump

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"io"
)

// The opcodes that have operands, or that the rewriting looks for.
const (
	opBlock, opLoop, opIf, opEnd = 0x02, 0x03, 0x04, 0x0b
	opBr, opBrIf, opBrTable      = 0x0c, 0x0d, 0x0e
	opCall, opCallIndirect       = 0x10, 0x11
	opLocalGet, opLocalSet       = 0x20, 0x21
	opGlobalSet                  = 0x24
	opFirstLoad, opLastStore     = 0x28, 0x3e
	opMemorySize, opMemoryGrow   = 0x3f, 0x40
	opI32Const, opI64Const       = 0x41, 0x42
	opF32Const, opF64Const       = 0x43, 0x44
	opLastNumeric, opExtended    = 0xc4, 0xfc
)

// An instruction keeps its bytes, so that it can be copied unchanged.
type instruction struct {
	op      byte
	operand uint64 // the first, if any
	bytes   []byte
}

func (i instruction) is(op byte, operand uint64) bool { return i.op == op && i.operand == operand }

// A reader keeps its first error, and has nothing left after it.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) fail(err error) { r.rest, r.err = nil, cmp.Or(r.err, err) }

func (r *reader) take(size uint64) (taken []byte) {
	if size > uint64(len(r.rest)) {
		r.fail(io.ErrUnexpectedEOF)
		return nil
	}
	taken, r.rest = r.rest[:size], r.rest[size:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

// number reads a LEB128. A signed one has the right value unless it is negative.
func (r *reader) number() (value uint64) {
	for shift := 0; shift < 7*binary.MaxVarintLen64; shift += 7 {
		next := r.byte()
		if value |= uint64(next&0x7f) << shift; next < 0x80 {
			break
		}
	}
	return value
}

func (r *reader) sized() []byte { return r.take(r.number()) }

// instruction knows what Go emits, and fails on anything else, whose length it could only guess.
func (r *reader) instruction() instruction {
	const lastTruncation, memoryCopy, memoryFill = 7, 10, 11
	before := r.rest
	i := instruction{op: r.byte()}
	switch op := i.op; {
	case op == opBlock, op == opLoop, op == opIf, op == opBr, op == opBrIf, op == opCall,
		opLocalGet <= op && op <= opGlobalSet, opMemorySize <= op && op <= opI64Const:
		i.operand = r.number()
	case op == opCallIndirect, opFirstLoad <= op && op <= opLastStore:
		i.operand, _ = r.number(), r.number()
	case op == opBrTable:
		r.table()
	case op == opF32Const:
		r.take(4)
	case op == opF64Const:
		r.take(8)
	case op == opExtended:
		switch i.operand = r.number(); {
		case i.operand == memoryCopy:
			r.take(2)
		case i.operand == memoryFill:
			r.take(1)
		case i.operand > lastTruncation:
			r.fail(fmt.Errorf("opcode %#x %d is not known", op, i.operand))
		}
	case !isBare(op):
		r.fail(fmt.Errorf("opcode %#x is not known", op))
	}
	i.bytes = before[:len(before)-len(r.rest)]
	return i
}

// isBare reports whether an opcode has no operands.
func isBare(op byte) bool {
	const opUnreachable, opNop, opElse, opReturn, opDrop, opSelect = 0x00, 0x01, 0x05, 0x0f, 0x1a, 0x1b
	switch op {
	case opUnreachable, opNop, opElse, opEnd, opReturn, opDrop, opSelect:
		return true
	}
	return opF64Const < op && op <= opLastNumeric
}

// table is the labels of a br_table. The last is its default.
func (r *reader) table() (labels []uint64) {
	for left := r.number() + 1; left > 0 && r.err == nil; left-- {
		labels = append(labels, r.number())
	}
	return labels
}
